// The kinds of result. toolchains/rigs/results tests the same with real libraries.
const { inspect, types } = require('node:util');
const vm = require('node:vm');
const { defineAspect, isControlFlow, isLazy, whenSettled, wrap } = require('babel-plugin-aspects/runtime');
const { createSpy, Stop, Swallow, Through, throwing, thrownBy, wait } = require('../support/aspects');
const { execute, inEachMode, transform } = require('../support/compile');
const { createProject } = require('../support/project');
const { Job, LazyPromise, Query } = require('../support/results');

const compiled = (head) => transform(`class A { @X ${head} { return body() } } return new A()`).code;
const [PLAIN, DECLARED] = ['m()', 'm(): Promise<string>'].map(compiled);
const woven = (code) => (X, body) => execute(code, { X, body }).m();
const [plain, declared] = [woven(PLAIN), woven(DECLARED)];
const wrapped = (X, body) => wrap({ m: body }, { aspects: [X] }).m();

const Shout = defineAspect({ onExit: (call) => void (call.returnValue = String(call.returnValue).toUpperCase()) });

describe.each([
  ['woven', plain],
  ['wrapped', wrapped],
])('%s', (_, call) => {
  test("a subclass's promise keeps its methods, private state and iteration, and hooks see the outcome", async () => {
    const job = call(Shout, () => Job.of('done', 'id'));
    const steps = [];
    for await (const step of job) steps.push(step);
    expect([job instanceof Job, job.id, job.describe(), steps]).toEqual([true, 'id', 'job id', ['done']]);
    expect([await job, await job.on(() => {}), job.then() instanceof Job]).toEqual(['DONE', 'DONE', true]);
  });

  test('a promise with properties of its own stays a real promise, and shares them', async () => {
    const original = Object.defineProperty(Object.assign(Promise.resolve('a'), { count: 1 }), 'hidden', { value: 2 });
    const result = call(Shout, () => original);
    original.count++;
    result.count++;
    expect([types.isPromise(result), original.count, result.hidden, Object.keys(result), await result]).toEqual([
      true,
      3,
      2,
      ['count'],
      'A',
    ]);
  });

  test('a promise with a then of its own starts only when it is awaited', async () => {
    const { Spy, seen } = createSpy();
    const start = jest.fn((resolve) => resolve(1));
    const result = call(Spy, () => new LazyPromise(start));
    await wait();
    expect([start.mock.calls.length, seen.exits]).toEqual([0, []]);
    expect([await result, await result, start.mock.calls.length, seen.exits]).toEqual([1, 1, 1, [1]]);
  });

  test('another thenable shows itself to onExit at once, and its outcome to onSettled', async () => {
    const log = [];
    const query = new Query(() => 'rows');
    const Both = defineAspect({
      onExit: ({ returnValue }) => void log.push(returnValue),
      onSettled: ({ returnValue }) => void log.push(returnValue),
    });
    const result = call(Both, () => query);
    expect([log, query.runs]).toEqual([[query], 0]);
    expect([await result, log[1], query.runs]).toEqual(['rows', 'rows', 1]);
  });
});

describe('a followed result', () => {
  const follow = (run = () => 'rows', aspect) => {
    const { Spy, seen } = createSpy();
    const query = new Query(run);
    return { query, seen, result: declared(aspect ?? Spy, () => query) };
  };

  test.each([
    ['a method', (result) => result.where('id').text],
    ['a property', (result) => result.runs],
    ['a getter', (result) => result.text],
    ['an assignment', (result) => (result.note = 1)],
  ])('ends the call, unstarted, when it is used through %s', async (_, use) => {
    const { result, query, seen } = follow();
    expect(use(result)).toBe(use(new Query()));
    expect([seen.exits[0] === query, query.runs]).toEqual([true, 0]);
    expect([await result, seen.exits.length]).toEqual(['rows', 1]);
  });

  test('is not used by asking what it is', async () => {
    const { result, seen } = follow();
    const answers = [
      result instanceof Query,
      result.constructor,
      String(result),
      typeof result.where,
      'then' in result,
      result.subscribe,
    ];
    expect(answers).toEqual([true, Query, '[object Object]', 'function', true, undefined]);
    expect(inspect(result)).toMatch(/Query/);
    expect(seen.exits).toEqual([]);
    await result;
    expect(seen.exits).toEqual(['rows']);
  });

  test('lets hooks swallow and replace, by then, catch and finally', async () => {
    expect(await follow(throwing('no'), Swallow).result.catch(() => 'caught')).toBe('');
    expect(await follow(undefined, Shout).result.finally(() => {})).toBe('ROWS');
    expect(await follow(throwing('no')).result.catch((error) => `caught ${error}`)).toBe('caught no');
  });

  test('runs again when it is awaited again, as it would unwoven, and the call ends once', async () => {
    let runs = 0;
    const { result, seen } = follow(() => ++runs);
    expect([await result, await result, seen.exits]).toEqual([1, 2, [1]]);
  });

  test('gets round no hook by being awaited twice', async () => {
    let runs = 0;
    const { result } = follow(() => `rows ${++runs}`, Shout);
    result.catch(() => {});
    expect([await result, await result]).toEqual(['ROWS 1', 'ROWS 1']);
  });

  test('ends the call if its then throws', async () => {
    const { Spy, seen } = createSpy();
    await expect(async () => declared(Spy, () => ({ then: throwing('no') }))).rejects.toBe('no');
    expect([seen.errors, seen.exits]).toEqual([['no'], [{ error: 'no' }]]);
  });

  test('is a value after all if its getter of then gives no function', async () => {
    const { Spy, seen } = createSpy();
    const then = jest.fn();
    const app = Object.defineProperty({ port: 80 }, 'then', { get: then });
    expect([(await declared(Spy, () => app)).port, seen.exits[0] === app, then.mock.calls.length]).toEqual([
      80,
      true,
      1,
    ]);
  });

  test('is not started by an observer that happens to return it', () => {
    const query = new Query();
    plain(defineAspect({ onSettled: ({ returnValue }) => returnValue }), () => query).where();
    expect(query.runs).toBe(0);
  });

  test('cannot be used once an exit hook has refused it', async () => {
    const { result, query } = follow(undefined, defineAspect({ onExit: throwing('refused') }));
    expect([thrownBy(() => result.where()), thrownBy(() => result.text)]).toEqual(['refused', 'refused']);
    await expect((async () => result)()).rejects.toBe('refused');
    expect(query.runs).toBe(0);
  });

  test('spans duration until it is awaited', async () => {
    jest.useFakeTimers();
    try {
      const { result, seen } = follow();
      jest.advanceTimersByTime(500);
      await result;
      expect(seen.calls[0].duration).toBe(500);
    } finally {
      jest.useRealTimers();
    }
  });

  test.each([
    ['is frozen', () => Object.freeze({ then: (resolve) => void resolve('rows'), where() {} })],
    ['returns nothing of use from then', () => ({ then: async (resolve) => void resolve('rows') })],
    ['is a function', () => Object.assign(() => {}, { then: (resolve) => void resolve('rows') })],
    [
      'is a lazy promise of another realm',
      () => vm.runInNewContext('new (class extends Promise { then(resolve) { resolve("rows") } })(() => {})'),
    ],
  ])('may be one that %s', async (_, make) => {
    expect(await declared(Shout, make)).toBe('ROWS');
  });
});

describe('whenSettled', () => {
  const double = (value) => value * 2;

  test('calls onValue at once for a plain value', () => {
    expect([whenSettled(2, double), whenSettled(null, String), whenSettled({ then: 1 }, () => 'data')]).toEqual([
      4,
      'null',
      'data',
    ]);
  });

  test('returns the kind that it was given', async () => {
    const results = [Promise.resolve(1), Job.of(2), new LazyPromise((resolve) => resolve(3)), new Query(() => 4)];
    const mapped = results.map((result) => whenSettled(result, double));
    expect(mapped.map(({ constructor }) => constructor)).toEqual([Promise, Job, LazyPromise, Query]);
    expect(mapped.map(isLazy)).toEqual([false, false, true, true]);
    expect(await Promise.all(mapped)).toEqual([2, 4, 6, 8]);
  });

  test('passes an error on, unless onError answers', async () => {
    await expect(whenSettled(Promise.reject('no'), double)).rejects.toBe('no');
    expect(await whenSettled(new Query(throwing('no')), double, () => new Query(() => 'again'))).toBe('again');
  });

  test('ends the inner call first when a result is used', () => {
    const log = [];
    const noting = (name) => (value) => (log.push(name), value);
    const query = new Query();
    expect(whenSettled(whenSettled(query, noting('inner')), noting('outer')).where()).toBe(query);
    expect(log).toEqual(['inner', 'outer']);
  });

  test('does not run a getter of then', () => {
    const start = jest.fn();
    whenSettled(Object.defineProperty({}, 'then', { get: start }), double);
    expect(start).not.toHaveBeenCalled();
  });
});

test('a rejection is reported once if the caller takes no route to it, and otherwise not at all', () => {
  const source = `
    const { Job, LazyPromise } = require(${JSON.stringify(require.resolve('../support/results'))});
    const { defineAspect } = require('babel-plugin-aspects/runtime');
    const Spy = defineAspect({ onError() {}, onSettled() {} });
    const withRoutes = (promise) => Object.assign(promise, { json: () => promise.then(String), abort() {},
      [Symbol.asyncIterator]: () => ({ next: () => promise }) });
    class A {
      @Spy own(reason) { return withRoutes(Promise.reject(reason)) }
      @Spy job(reason) { return Job.reject(reason) }
      @Spy lazy(reason) { return new LazyPromise((_, reject) => reject(reason)) }
      @Spy nested(reason) { return this.own(reason) }
    }
    const reported = [], a = new A(), ignore = () => {};
    process.on('unhandledRejection', (reason) => reported.push(reason));
    process.on('exit', () => console.log(reported.sort().join()));
    a.own('dropped'), a.own('aborted').abort(), a.own('uncaught').json(), a.job('job'), a.lazy('never'), a.lazy('lazy').then();
    a.own('json').json().catch(ignore), a.nested('nested').json().catch(ignore), a.job('callback').on(ignore);
    for (const each of [a.job('iterated'), a.own('stepped')]) (async () => { for await (const _ of each); })().catch(ignore);`;
  expect(createProject({ 'main.js': transform(source).code }).node('main.js')).toBe(
    'aborted,dropped,job,lazy,uncaught',
  );
});

inEachMode((run) => {
  describe('a member that declares a promise', () => {
    const later = (verdict) => () => wait().then(verdict);

    test.each([
      ['m({ id } = {}, extra = note()): Promise<string> { return body(this, id) }'],
      ['m = ({ id } = {}, extra = note()): Promise<string> => body(this, id)'],
    ])('waits for a guard, then runs once with what it assigned: %s', async (member) => {
      const note = jest.fn();
      const { Spy, seen } = createSpy();
      const Guard = defineAspect({ onEntry: ({ parameters }) => wait().then(() => void parameters.id++) });
      const a = run(`class A { @Guard @Spy ${member} } return new A()`, {
        Guard,
        Spy,
        note,
        body: async (self, id) => [self === a, id],
      });
      expect(await Promise.all([a.m({ id: 1 }), a.m({ id: 5 })])).toEqual([
        [true, 2],
        [true, 6],
      ]);
      expect([seen.exits.length, note.mock.calls.length]).toEqual([2, 2]);
    });

    test('is refused by a guard that answers later', async () => {
      const body = jest.fn();
      const guarded = (onEntry) =>
        run('class A { @Swallow @Guard @Through m(): Promise<number> { return body() } } return new A().m()', {
          Guard: defineAspect({ onEntry }),
          Swallow,
          Through,
          body,
        });
      await expect(guarded(later(() => false))).resolves.toBe(0);
      await expect(guarded(later(throwing('refused')))).rejects.toBe('refused');
      expect(body).not.toHaveBeenCalled();
      await guarded(later(() => true));
      expect(body).toHaveBeenCalledTimes(1);
    });

    test('waits for an error hook after a throw, and for an exit hook after a stop', async () => {
      const log = [];
      const Slow = defineAspect({ onEntry() {}, onError: later(() => false), onExit: later(() => log.push('exit')) });
      const a = run(
        'class A { @Slow m(): Promise<number> { throw 1 } @Slow @Stop k(): Promise<number> {} } return new A()',
        { Slow, Stop },
      );
      expect([await a.m(), await a.k(), log]).toEqual([0, 0, ['exit', 'exit']]);
    });
  });
});

describe("a framework's control flow", () => {
  const React = require('react');
  const { renderToString } = require('react-dom/server');

  test("of React's use passes by error hooks", () => {
    const { Spy, seen } = createSpy();
    const pending = new Promise(() => {});
    const Name = () => wrap({ render: () => React.use(pending) }, { aspects: [Swallow, Spy] }).render();
    const page = React.createElement(React.Suspense, { fallback: 'loading' }, React.createElement(Name));
    expect(renderToString(page)).toContain('loading');
    const [{ error }] = seen.exits;
    expect([isControlFlow(error), seen.errors.includes(error)]).toEqual([true, false]);
  });

  test.each([
    [Promise.resolve(), true],
    [{ digest: 'NEXT_REDIRECT;replace;/;307;' }, true],
    [{ digest: '2845719' }, false],
    [new Error('NEXT_REDIRECT'), false],
    [{ message: Symbol() }, false],
    [undefined, false],
  ])('%p: %p', (error, expected) => {
    expect(isControlFlow(error)).toBe(expected);
  });
});
