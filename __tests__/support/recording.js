// Random values that record whatever runs their code: a getter, a proxy's trap, a `then` or an iterator's step.
const fc = require('fast-check');

/** Names that some library or other would have an observer look at. */
const KEYS = [
  'id',
  'then',
  'name',
  'message',
  'digest',
  'code',
  'length',
  'next',
  'toJSON',
  'subscribe',
  'constructor',
];
const SYMBOLS = [Symbol.toStringTag, Symbol.iterator, Symbol.asyncIterator, Symbol.toPrimitive];

const kind = (name, fields) => fc.record({ kind: fc.constant(name), ...fields }, { noNullPrototype: true });

/** Descriptions of values, in any nesting. `build` makes a new value from one. */
const { shape: shapes } = fc.letrec((tie) => {
  const inner = tie('shape');
  const key = fc.constantFrom(...KEYS, 'then', ...SYMBOLS);
  return {
    shape: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      kind('scalar', { value: fc.constantFrom(1, 'text', undefined, null) }),
      kind('chain'),
      kind('revoked'),
      ...['object', 'getter', 'errorWithGetter'].map((name) => kind(name, { key, inner })),
      ...['array', 'map', 'error', 'iterator', 'proxy', 'proxy', 'heir'].map((name) => kind(name, { inner })),
      ...['thenable', 'thenable', 'promise', 'subclass', 'extended'].map((name) =>
        kind(name, { inner, fails: fc.boolean() }),
      ),
    ),
  };
});

class Subclass extends Promise {}

function settled(Type, fails, inner) {
  const promise = new Type((resolve, reject) => (fails ? reject : resolve)(inner));
  promise.catch(() => {});
  return promise;
}

function withGetter(object, key, inner, note) {
  return Object.defineProperty(object, key, { enumerable: true, get: () => (note(`get ${String(key)}`), inner) });
}

function chain(note) {
  const proxy = new Proxy(() => {}, {
    get: (_, key) => (note(`get ${String(key)}`), proxy),
    has: (_, key) => (note(`has ${String(key)}`), true),
    apply: () => (note('apply'), proxy),
  });
  return proxy;
}

function recordingProxy(target, note) {
  // V8 writes an error's stack, and reads its name to do so, when the keys of a proxy of it are first listed.
  Object.getOwnPropertyDescriptor(target, 'stack');
  const trap = (name) => (_, key, value) => (note(`${name} ${String(key)}`), Reflect[name](target, key, value));
  return new Proxy(target, {
    ...Object.fromEntries(['has', 'set', 'defineProperty', 'deleteProperty'].map((name) => [name, trap(name)])),
    get(_, key) {
      note(`get ${String(key)}`);
      const value = target[key];
      // A promise's and an iterator's methods refuse a proxy as `this`.
      return value === Promise.prototype.then || key === 'next' ? (...args) => value.apply(target, args) : value;
    },
  });
}

const BUILDERS = {
  scalar: ({ value }) => value,
  chain: (_, note) => chain(note),
  revoked() {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    return proxy;
  },
  object: ({ key, inner }) => ({ [key]: inner }),
  getter: ({ key, inner }, note) => withGetter({}, key, inner, note),
  errorWithGetter: ({ key, inner }, note) => withGetter(new Error('failure'), key, inner, note),
  array: ({ inner }) => [inner, 1],
  map: ({ inner }) => new Map([[inner, inner]]),
  error: ({ inner }) => new Error('failure', { cause: inner }),
  heir: ({ inner }) => Object.create(Object(inner)),
  iterator: ({ inner }, note) =>
    (function* () {
      note('step');
      yield inner;
    })(),
  proxy: ({ inner }, note) => recordingProxy(Object(inner), note),
  thenable: ({ inner, fails }, note) => ({
    id: 7,
    where() {
      note('where');
      return this;
    },
    then(onValue, onError) {
      note('start');
      return settled(Promise, fails, inner).then(onValue, onError);
    },
  }),
  promise: ({ inner, fails }) => settled(Promise, fails, inner),
  subclass: ({ inner, fails }) => settled(Subclass, fails, inner),
  extended: ({ inner, fails }, note) => withGetter(settled(Promise, fails, inner), 'id', 7, note),
};

/** Makes the value. Each part has a path, which `names` keeps, and which starts each line that it adds to `record`. */
function build(shape, path, { record, names }) {
  const inner = shape.inner && build(shape.inner, `${path}/${shape.kind}`, { record, names });
  const value = BUILDERS[shape.kind]({ ...shape, inner }, (event) => record.push(`${path}: ${event}`));
  if (Object(value) === value) names.set(value, path);
  return value;
}

module.exports = { build, shapes };
