// The rules of docs/results.md, one example each. random-watching.test.js tries them on random values.
const { defineAspect, isLazy, keepLazy, whenSettled } = require('babel-plugin-aspects/runtime');
const { createSpy, throwing, thrownBy, wait } = require('../support/aspects');
const { execute, transform } = require('../support/compile');
const { createProject } = require('../support/project');
const { Job, Query } = require('../support/results');

const { code } = transform(`class A {
  @X m(value) { return body(value, this) }
  @X outer(value) { return this.m(value) }
  @X declared(value): Promise<unknown> { return body(value, this) }
} return new A()`);

function watching(body) {
  const seen = [];
  const X = defineAspect({
    onSettled: ({ failed, error, returnValue }) => void seen.push(failed ? { error } : returnValue),
  });
  return { a: execute(code, { X, body }), seen };
}

/** A thenable that no descriptor gives away. */
const hidden = (query) => new Proxy({}, { get: (_, key) => (key === 'then' ? query.then.bind(query) : undefined) });

describe('what can be awaited', () => {
  test('is not a proxy that answers every name, nor an object whose then is a getter', () => {
    const touch = jest.fn(() => () => {});
    const chain = new Proxy({}, { get: touch, has: touch });
    for (const value of [chain, Object.defineProperty({}, 'then', { get: touch }), { then: undefined }]) {
      const { a, seen } = watching(() => value);
      expect([a.m() === value, seen[0] === value]).toEqual([true, true]);
    }
    expect([isLazy(chain), whenSettled(chain, () => 'plain')]).toEqual([false, 'plain']);
    expect(touch).not.toHaveBeenCalled();
  });

  test('is such a proxy, if the member declares a promise', async () => {
    const { a, seen } = watching(() => hidden(new Query(() => 'rows')));
    const result = a.declared();
    expect(seen).toEqual([]);
    expect([await result, seen]).toEqual(['rows', ['rows']]);
    const X = defineAspect({ around: (_, proceed) => whenSettled(proceed(), (rows) => `${rows}!`) });
    expect(await execute(code, { X, body: () => hidden(new Query(() => 'rows')) }).declared()).toBe('rows!');
  });

  test('is not a plain object behind a wrong type', () => {
    const value = {};
    expect(watching(() => value).a.declared()).toBe(value);
  });

  test('is not an argument or a this that is handed back, unless it is a real promise', async () => {
    const query = new Query();
    const { a, seen } = watching((value, self) => value ?? self);
    a.then = () => {};
    expect([a.m(query) === query, a.m() === a, seen.length]).toEqual([true, true, 2]);
    expect([await a.m(Promise.resolve(1)), seen[2]]).toEqual([1, 1]);
  });

  test('is looked for in no endless chain of prototypes', () => {
    const endless = new Proxy({}, { getPrototypeOf: () => endless });
    expect(watching(() => endless).a.m() === endless).toBe(true);
  });
});

describe('one promise in, one promise out', () => {
  test.each([
    ['a promise', () => Promise.resolve('value')],
    ["a subclass's promise", () => Job.of('value')],
    ['a thenable', () => new Query(() => 'value')],
  ])('holds for %s, through any member, and each call is heard of', async (_, make) => {
    const cached = make();
    const { a, seen } = watching(() => cached);
    const first = a.m();
    expect([a.m() === first, a.outer() === first, await first]).toEqual([true, true, 'value']);
    expect([a.declared() === first, await first]).toEqual([true, 'value']);
    expect(seen).toEqual(Array(5).fill('value'));
  });

  test('does not hold under an exit hook, which may give each caller another answer', async () => {
    const cached = Promise.resolve();
    const X = defineAspect({ onExit: (call) => void (call.returnValue = call.parameters.value), onSettled() {} });
    const a = execute(code, { X, body: () => cached });
    expect(await Promise.all([a.m('mine'), a.m('yours')])).toEqual(['mine', 'yours']);
  });

  test('a frozen promise stays frozen', () => {
    const body = () => Object.freeze(Promise.resolve());
    expect([watching(body).a.m(), execute(code, { X: createSpy().Spy, body }).m()].map(Object.isFrozen)).toEqual([
      true,
      true,
    ]);
  });
});

describe('an observer of a lazy result', () => {
  test('sees its outcome after the caller has refined it', async () => {
    const { a, seen } = watching(() => new Query(throwing('no')));
    const result = a.m();
    expect([result.where('id') === result, seen]).toEqual([true, []]);
    await expect(async () => result).rejects.toBe('no');
    expect(seen).toEqual([{ error: 'no' }]);
  });

  test('sees the outcome of a method that runs it, and a method that throws', async () => {
    const { a, seen } = watching(() => ({ then() {}, run: () => Promise.reject('no'), build: throwing('bad') }));
    await expect(a.m().run()).rejects.toBe('no');
    expect([thrownBy(() => a.m().build()), seen]).toEqual(['bad', [{ error: 'no' }, { error: 'bad' }]]);
  });

  test('sees the object itself after any other use', () => {
    const query = new Query();
    const { a, seen } = watching(() => query);
    expect([a.m().text, seen[0] === query, query.runs]).toEqual(['select', true, 0]);
  });
});

describe.each([
  ['an async guard', { onEntry: () => wait() }],
  ['keepLazy', { around: (_, proceed) => keepLazy((hold) => wait().then(() => hold(proceed()))) }],
])('behind %s', (_, hooks) => {
  /** `ran` is fulfilled some time after the body has run. */
  function behind(make) {
    let onRun;
    const ran = new Promise((resolve) => (onRun = resolve)).then(() => wait());
    return { ran, result: execute(code, { X: defineAspect(hooks), body: () => (onRun(), make()) }).declared() };
  }

  test.each([
    ['a query', (query) => query],
    ['a query that only the type gives away', hidden],
    ['a query behind a second wait', (query) => behind(() => query).result],
  ])('%s starts only when it is awaited, and once', async (_, disguise) => {
    const query = new Query(() => 'rows');
    const { ran, result } = behind(() => disguise(query));
    const { a, seen } = watching(() => whenSettled(result, (rows) => rows));
    const outer = a.m();
    await ran.then(() => wait());
    expect([query.runs, outer instanceof Promise, outer.where, isLazy(outer)]).toEqual([0, true, undefined, false]);
    expect([await outer, await result, query.runs, seen]).toEqual(['rows', 'rows', 1, ['rows']]);
  });

  test('a call that nobody awaits still runs, and is heard of', async () => {
    const { ran, result } = behind(async () => 'done');
    const { a, seen } = watching(() => result);
    a.m();
    await ran;
    expect(seen).toEqual(['done']);
  });
});

test('an unhandled rejection is reported once, however many calls share it or wait ahead of it', () => {
  const source = `
    const { defineAspect } = require('babel-plugin-aspects/runtime');
    const Watch = defineAspect({ onSettled() {} });
    const Guard = defineAspect({ onEntry: ({ parameters }) => parameters.verdict });
    class A {
      @Watch shared(promise) { return promise }
      @Watch outer(promise) { return this.shared(promise) }
      @Watch @Guard guarded(verdict, reason): Promise<void> { return Promise.reject(reason) }
    }
    const reported = [], a = new A(), ignore = () => {};
    process.on('unhandledRejection', (reason) => reported.push(reason));
    process.on('exit', () => console.log(reported.sort().join()));
    const [dropped, handled] = [Promise.reject('dropped'), Promise.reject('handled')];
    a.shared(dropped), a.outer(dropped), a.outer(handled), a.shared(handled).catch(ignore);
    a.shared(a.guarded(Promise.reject('refused'))), a.guarded(Promise.resolve(), 'failed');
    a.guarded(Promise.resolve(), 'caught').catch(ignore);`;
  expect(createProject({ 'main.js': transform(source).code }).node('main.js')).toBe('dropped,failed,refused');
});
