// Random methods and functions must do the same things, in the same order, unwoven and under aspects that only watch.
const fc = require('fast-check');
const { createSpy, Through } = require('../support/aspects');
const { execute, transform } = require('../support/compile');
const { compile, load } = require('../support/functions');

const SETTINGS = { seed: 20_261_220, numRuns: 120 };

const PARAMETERS = [
  ['a', '1'],
  ['b = note("b")', 'undefined'],
  ['f', '"argument"'],
  ['{ c, d: [d] = note([4]) }', 'watched({ c: 3 })'],
  ['[e, , ...more]', '[5, 6, 7]'],
  ['{ [note("k")]: k, ...others }', 'watched({ k: 8, z: 9 })'],
  ['_call', '10'],
  ['_body = a0', 'undefined'],
];
const NAMES = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'k', 'more', 'others', 'rest', '_call', '_body'];

/** `own` are the values that only some functions have. */
function statements({ isAsync, isGenerator }, own = ['arguments.length', 'arguments[0]', 'this.id', 'super.base()']) {
  const name = fc.constantFrom(...NAMES);
  const value = fc.oneof(
    fc.nat(9).map(String),
    name.map((each) => `peek(() => ${each})`),
    fc.constantFrom(...own, 'Promise.resolve("kept")'),
    ...(isAsync ? [fc.constantFrom('await 1', 'await Promise.reject("awaited")', 'rejected()')] : []),
    ...(isGenerator ? [fc.nat(9).map((n) => `(yield ${n})`)] : []),
  );
  const block = (depth, jumps) =>
    fc.array(statement(depth, jumps), { maxLength: 3 }).map((list) => `{ ${list.join(' ')} }`);

  function statement(depth, jumps) {
    const simple = [
      value.map((each) => `note(${each});`),
      value.map((each) => `return ${each};`),
      fc.constantFrom('return;', 'throw "thrown";', ...jumps),
      fc.tuple(fc.constantFrom('a', 'f', 'g'), value).map(([target, each]) => `var ${target} = ${each};`),
    ];
    if (!depth) return fc.oneof(...simple);
    const inner = block(depth - 1, jumps);
    const label = `_body${depth}`;
    const inLoop = block(depth - 1, [...jumps, 'break;', 'continue;', `continue ${label};`]);
    return fc.oneof(
      ...simple,
      fc.tuple(inner, inner).map(([yes, no]) => `if (flip()) ${yes} else ${no}`),
      fc.tuple(inner, inner).map(([body, last]) => `try ${body} finally ${last}`),
      fc
        .tuple(inner, inner, inner)
        .map(([body, handler, last]) => `try ${body} catch (_error) { note(_error); ${handler} } finally ${last}`),
      fc.tuple(inLoop, fc.boolean()).map(([body, breaks]) => `${label}: for (const item of twice(${breaks})) ${body}`),
      block(depth - 1, [...jumps, `break ${label};`]).map((body) => `${label}: ${body}`),
    );
  }

  const hoisted = fc.tuple(fc.constantFrom('f', 'g'), fc.nat(9)).map(([id, n]) => `function ${id}() { return ${n} }`);
  return fc
    .array(fc.oneof({ arbitrary: statement(3, []), weight: 4 }, hoisted), { minLength: 1, maxLength: 5 })
    .map((list) => list.join('\n'));
}

const PRELUDE = `
  const log = [], a0 = 0;
  let flips = 0;
  const show = (value) => (typeof value === 'function' ? 'function ' + value() : value instanceof Promise ? 'promise' : JSON.stringify(value));
  const note = (value) => (log.push(show(value)), value);
  const peek = (read) => { try { return show(read()) } catch { return 'unbound' } };
  const flip = () => flips++ % 3 !== 1;
  const rejected = () => { const promise = Promise.reject('returned'); promise.catch(() => {}); return promise };
  const watched = (object) => new Proxy(object, { get: (_, key) => (key in object && log.push('get ' + key), object[key]) });
  function* twice(breaks) { let done; try { yield 1; yield 2; done = true } finally { if (breaks && !done) throw 'closing' } }
  class Base { id = 'id'; base() { return 'base' } }`;

async function observe({ log, start, show }, { isGenerator }, steps) {
  const record = async (action) => {
    try {
      const result = action();
      log.push('returned');
      const settled = await result;
      log.push(isGenerator ? { done: settled.done, value: show(settled.value) } : { value: show(settled) });
    } catch (error) {
      log.push({ error: error?.name ?? error });
    }
  };
  if (!isGenerator) await record(start);
  else {
    const generator = start();
    for (const step of [...steps, 'return', 'return', 'return']) await record(() => generator[step](step));
  }
  return log;
}

const KINDS = [
  { head: 'm' },
  { head: 'async m', isAsync: true },
  { head: '*m', isGenerator: true },
  { head: 'async *m', isAsync: true, isGenerator: true },
];
const steps = fc.array(fc.constantFrom('next', 'next', 'next', 'throw', 'return'), { minLength: 3, maxLength: 6 });

test.each(KINDS)('$head behaves the same woven', async (kind) => {
  const property = fc.asyncProperty(
    fc.shuffledSubarray(PARAMETERS),
    fc.boolean(),
    statements(kind),
    steps,
    async (parameters, hasRest, body, steps) => {
      const list = [...parameters.map(([parameter]) => parameter), ...(hasRest ? ['...rest'] : [])];
      const args = [...parameters.map(([, argument]) => argument), '"extra"'];
      const source = (decorator) => `${PRELUDE}
      class A extends Base { ${decorator} ${kind.head}(${list}) { ${body} } }
      return { log, show, start: () => new A().m(${args}) };`;
      // The engine itself, with no Babel, says what is right.
      const expected = await observe(execute(source('')), kind, steps);
      const { code } = transform(source('@X'), { flow: true });
      for (const X of kind.isGenerator ? [createSpy().Spy] : [createSpy().Spy, Through]) {
        expect(await observe(execute(code, { X }), kind, steps)).toEqual(expected);
      }
    },
  );
  await fc.assert(property, SETTINGS);
});

const OF_FUNCTIONS = ['arguments.length', 'arguments[0]', '(arguments[0] = 7)', 'this?.id', 'typeof new.target'];
const FORMS = [
  {
    form: 'a declaration',
    kinds: KINDS,
    own: OF_FUNCTIONS,
    // Above the declaration, so that it has to be hoisted.
    write: ({ head }, rest) => `const run = m.bind(new Base()); ${head.replace(/\*?m$/, 'function $&')}${rest}`,
  },
  {
    form: 'a constructor',
    kinds: KINDS.slice(0, 1),
    own: OF_FUNCTIONS,
    write: (_, rest) => `function m${rest} const run = (...args) => new m(...args);`,
  },
  {
    form: 'an arrow',
    kinds: KINDS.slice(0, 2),
    own: [],
    write: ({ isAsync }, rest) =>
      `const m = ${isAsync ? 'async' : ''} ${rest.replace(') {\n', ') => {\n')}; const run = m;`,
  },
  {
    form: "an object's method",
    kinds: KINDS,
    own: [...OF_FUNCTIONS, 'super.base()'],
    write: ({ head }, rest) => `const repo = { __proto__: new Base(), ${head}${rest} }; const run = repo.m.bind(repo);`,
  },
];

/** The same form in a block of a loop in a function. The closure that runs is neither the first nor the last. */
const nestedIn = ({ form, write, ...rest }) => ({
  ...rest,
  form: `${form}, nested`,
  write: (...args) => `const made = [];
    (function outer() { for (const a0 of [1, 2, 3]) { ${write(...args)}; made.push(run) } })();
    const run = made[1];`,
});

const OF_CLASSES = ['arguments.length', 'this.id', 'super.base()', 'typeof new.target'];
const INCLUDED = [
  ...FORMS.map(nestedIn),
  nestedIn({
    form: 'an assigned function',
    kinds: KINDS.slice(0, 2),
    own: OF_FUNCTIONS,
    write: ({ isAsync }, rest) =>
      `const repo = new Base(); repo.m = ${isAsync ? 'async' : ''} function ${rest}; const run = repo.m.bind(repo);`,
  }),
  {
    form: 'a private method',
    kinds: KINDS,
    own: OF_CLASSES,
    write: ({ head }, rest) =>
      `class A extends Base { ${head.replace(/m$/, '#m')}${rest} run = this.#m.bind(this) } const { run } = new A();`,
  },
  {
    form: "a class's constructor",
    kinds: [{ head: 'constructor', refusesAround: true }],
    own: OF_CLASSES,
    write: (_, rest) => `class A { id = note('field'); constructor${rest} } const run = (...args) => new A(...args);`,
  },
  {
    form: "a subclass's constructor, with super() anywhere or nowhere",
    kinds: [{ head: 'constructor', refusesAround: true }],
    own: [...OF_CLASSES, 'super()', 'super()', '(() => super())()'],
    write: (_, rest) =>
      `class A extends Base { own = note('field'); constructor${rest} } const run = (...args) => new A(...args);`,
  },
];

describe.each([...FORMS, ...INCLUDED])('$form', (form) => {
  const { kinds, own, write } = form;
  const isIncluded = INCLUDED.includes(form);
  const modes = /class|private/.test(form.form) ? ['strict'] : ['sloppy', 'strict'];
  const cases = kinds.flatMap((kind) => modes.map((mode) => ({ ...kind, mode })));
  // Only plain parameters alias `arguments`.
  const plain = PARAMETERS.filter(([parameter]) => /^\w+$/.test(parameter));
  const lists = fc.oneof(fc.shuffledSubarray(plain), fc.shuffledSubarray(PARAMETERS));
  const more = isIncluded && { members: ['#m', 'constructor'], include: ['nested', 'private', 'constructors'] };
  const settings = { alone: true, pointcuts: [{ functions: ['m', 'repo.m'], ...more }] };

  test.each(cases)('$head behaves the same under a pointcut, in $mode code', async (kind) => {
    const property = fc.asyncProperty(lists, statements(kind, own), steps, async (parameters, body, steps) => {
      const args = [...parameters.map(([, argument]) => argument), '"extra"'];
      const source = `${kind.mode === 'strict' ? '"use strict";' : ''} ${PRELUDE}
        ${write(kind, `(${parameters.map(([parameter]) => parameter)}) {\n${body} }`)}
        exports.run = { log, show, start: () => run(${args}) };`;
      const expected = await observe(execute(source).run, kind, steps);
      const { code } = compile(source, settings);
      const { Spy, seen } = createSpy();
      for (const X of kind.isGenerator || kind.refusesAround ? [Spy] : [Spy, Through]) {
        expect(await observe(load(code, { X }).run, kind, steps)).toEqual(expected);
      }
      // A generator that is closed before its first step never starts.
      expect(seen.entries).toHaveLength(!kind.isGenerator || steps[0] === 'next' ? 1 : 0);
    });
    await fc.assert(property, { ...SETTINGS, numRuns: isIncluded && !kind.refusesAround ? 20 : 40 });
  });
});
