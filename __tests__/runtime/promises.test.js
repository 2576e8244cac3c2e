const { AsyncLocalStorage } = require('node:async_hooks');
const vm = require('node:vm');
const { defineAspect } = require('babel-plugin-aspects/runtime');
const { createSpy, logging, Stop, Swallow, Through, thrownBy, wait } = require('../support/aspects');
const { inEachMode, MODERN, run: runOnce, transform } = require('../support/compile');
const { createProject } = require('../support/project');

inEachMode((run) => {
  describe.each(['async m', 'm'])('%s that returns a promise', (head) => {
    const method = (aspects, body) =>
      run(
        `class A { ${aspects.map((_, i) => `@(aspects[${i}])`).join(' ')} ${head}(x) { return body(x) } } return new A()`,
        { aspects, body },
      );

    test('exits when it settles, and duration spans that', async () => {
      const { Spy, seen } = createSpy();
      const a = method([Spy], () => wait(50).then(() => 1));
      jest.useFakeTimers();
      try {
        const result = a.m();
        await jest.advanceTimersByTimeAsync(49);
        expect(seen.exits).toEqual([]);
        await jest.advanceTimersByTimeAsync(1);
        expect([await result, seen.exits, seen.calls[0].duration]).toEqual([1, [1], 50]);
      } finally {
        jest.useRealTimers();
      }
    });

    test('shows a rejection to error hooks, which can swallow it', async () => {
      const { Spy, seen } = createSpy();
      await expect(method([Spy], () => Promise.reject('no')).m()).rejects.toBe('no');
      expect(seen).toMatchObject({ errors: ['no'], exits: [{ error: 'no' }] });
      await expect(method([Swallow], () => Promise.reject('no')).m()).resolves.toBeUndefined();
    });

    test('may be of another realm', async () => {
      const { Spy, seen } = createSpy();
      expect(await method([Spy], () => vm.runInNewContext('Promise.resolve(7)')).m()).toBe(7);
      expect(seen.exits).toEqual([7]);
    });

    test('has its settled value replaced by an exit hook', async () => {
      const Double = defineAspect({ onExit: (call) => void (call.returnValue *= 2) });
      expect(await method([Double], async () => 4).m()).toBe(8);
    });

    test('keeps overlapping calls apart', async () => {
      const seen = [];
      const Pair = defineAspect({
        onEntry: ({ state, parameters }) => void (state.x = parameters.x),
        onExit: ({ state, parameters, returnValue }) => void seen.push([state.x, parameters.x, returnValue]),
      });
      const a = method([Pair], (x) => wait(x).then(() => x));
      await Promise.all([a.m(20), a.m(1)]);
      expect(seen).toEqual([
        [1, 1, 1],
        [20, 20, 20],
      ]);
    });

    test('waits for a promise that a hook gives in place of the result', async () => {
      const { Spy, seen } = createSpy({ order: -1 });
      const Cached = defineAspect({ onEntry: (call) => ((call.returnValue = wait().then(() => 'cached')), false) });
      const Fallback = defineAspect({ onError: (call) => ((call.returnValue = Promise.reject('worse')), false) });
      expect(await method([Spy, Cached], () => {}).m()).toBe('cached');
      await expect(method([Fallback], () => Promise.reject('bad')).m()).rejects.toBe('worse');
      expect(seen.exits).toEqual(['cached']);
    });

    test('waits for error and exit hooks once it has had to wait', async () => {
      const log = [];
      const Slow = defineAspect({
        onError: () => wait().then(() => false),
        onExit: () => wait().then(() => log.push('exit')),
      });
      await method([Slow], () => Promise.reject('no')).m();
      expect(log).toEqual(['exit']);
    });
  });

  describe('a member that is not async', () => {
    test('returns the original promise if no hook needs the outcome', () => {
      const promise = Promise.resolve();
      expect(
        run('class A { @Entry m() { return promise } } return new A().m()', {
          Entry: defineAspect({ onEntry() {} }),
          promise,
        }),
      ).toBe(promise);
    });

    test("carries the original's own enumerable properties, but not Node's", async () => {
      const storage = new AsyncLocalStorage();
      const tag = Symbol('tag');
      const promise = storage.run('maker', () =>
        Object.assign(Promise.resolve(1), { abort: () => 'aborted', [tag]: 2 }),
      );
      let store;
      const Exit = defineAspect({ onExit: () => void (store = storage.getStore()) });
      const a = run('class A { @Exit m() { return promise } } return new A()', { Exit, promise });
      const result = storage.run('caller', () => a.m());
      expect([result === promise, result.abort(), result[tag], await result, store]).toEqual([
        false,
        'aborted',
        2,
        1,
        'caller',
      ]);
      storage.disable();
    });

    test.each([
      [
        'a lazy thenable',
        (started) => ({
          get then() {
            return started();
          },
        }),
      ],
      ['one that calls itself a promise', (started) => ({ then: started, [Symbol.toStringTag]: 'Promise' })],
      [
        'a revoked proxy',
        () => {
          const { proxy, revoke } = Proxy.revocable({}, {});
          revoke();
          return proxy;
        },
      ],
    ])('passes %s through untouched', (_, make) => {
      const started = jest.fn();
      const value = make(started);
      const { Spy, seen } = createSpy();
      const [result] = run('class A { @Spy m() { return value } } return [new A().m()]', { Spy, value });
      expect([result === value, seen.exits[0] === value, started.mock.calls.length]).toEqual([true, true, 0]);
    });

    test.each([
      ['a promise', async () => true],
      ['a promise that rejects', () => Promise.reject(new Error('late'))],
      ['any thenable', () => ({ then() {} })],
    ])('refuses %s from a guard, and keeps the body from running', (_, onEntry) => {
      const log = [];
      const scope = { log, First: logging(log, 'first'), Guard: defineAspect({ name: 'Guard', onEntry }) };
      const a = run('class A { @First @Guard m(): void { log.push("body") } } return new A()', scope);
      const error = thrownBy(() => a.m());
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(
        /onEntry of Guard returned a promise, which A\.m cannot wait for\. Make the member async/,
      );
      expect(log).toEqual(['entry first', 'exit first']);
    });

    test('refuses a promise from onError, and keeps the first error as the cause', () => {
      const a = run('class A { @Late m() { throw "first" } } return new A()', {
        Late: defineAspect({ name: 'Late', onError: async () => false }),
      });
      expect(thrownBy(() => a.m())).toMatchObject({
        name: 'TypeError',
        message: expect.stringMatching(/onError of Late.*A\.m/),
        cause: 'first',
      });
    });

    test('does not wait for a promise from onExit', () => {
      expect(
        run('class A { @Late m() { return 1 } } return new A().m()', {
          Late: defineAspect({ onExit: async () => {} }),
        }),
      ).toBe(1);
    });
  });

  describe('an async member', () => {
    const slow = (log, name, verdict) => async () => {
      await wait();
      log.push(`${name} done`);
      return verdict?.();
    };

    test('waits for each hook in turn', async () => {
      const log = [];
      const hooks = {
        onEntry: slow(log, 'entry'),
        onError: slow(log, 'error', () => false),
        onExit: slow(log, 'exit'),
      };
      const a = run('class A { @a @b async m(): Promise<number> { log.push("body"); throw 1 } } return new A()', {
        log,
        a: logging(log, 'a', hooks),
        b: logging(log, 'b', hooks),
      });
      expect(await a.m()).toBe(0);
      const each = (word) => [`${word} a`, `${word} done`, `${word} b`, `${word} done`];
      expect(log).toEqual([...each('entry'), 'body', ...each('error'), ...each('exit')]);
    });

    test('never lets the body past a guard that refuses later', async () => {
      const body = jest.fn();
      const guarded = (onEntry) =>
        run('class A { @Swallow @Guard async m() { body() } } return new A().m()', {
          body,
          Swallow,
          Guard: defineAspect({ onEntry }),
        });
      await expect(guarded(async () => false)).resolves.toBeUndefined();
      await expect(guarded(() => ({ then: (resolve) => resolve(false) }))).resolves.toBeUndefined();
      await expect(guarded(() => Promise.reject('refused'))).rejects.toBe('refused');
      expect(body).not.toHaveBeenCalled();
    });

    test('sees parameters that a hook assigns after waiting', async () => {
      const Load = defineAspect({
        async onEntry({ parameters }) {
          await wait();
          parameters.x = 2;
        },
      });
      expect(await run('class A { @Load async m(x) { return x } } return new A().m(1)', { Load })).toBe(2);
    });

    test("does not run the body's catch for a returned promise that rejects", async () => {
      const { Spy, seen } = createSpy();
      const source =
        'class A { @Spy async m() { try { return Promise.reject("no") } catch { return 0 } } } return new A().m()';
      await expect(run(source, { Spy })).rejects.toBe('no');
      expect(seen.errors).toEqual(['no']);
    });

    test('starts a returned thenable once, as it would unwoven', async () => {
      const { Spy, seen } = createSpy();
      const then = jest.fn((resolve) => resolve(3));
      expect(await run('class A { @Spy async m() { return { then } } } return new A().m()', { Spy, then })).toBe(3);
      expect([seen.exits, then.mock.calls.length]).toEqual([[3], 1]);
    });
  });
});

inEachMode((run) => {
  async function ticksOf(promise) {
    let settled = false;
    promise.then(
      () => (settled = true),
      () => (settled = true),
    );
    let ticks = 0;
    for (; !settled; ticks++) await null;
    return ticks;
  }

  test.each([
    'return 1',
    'throw 1',
    'await 1; return 2',
    'return Promise.resolve(1)',
    'return Promise.reject(1)',
    'return Promise.resolve().then().then().then()',
  ])('hooks that return no promise add no ticks to `%s`', async (body) => {
    const a = run(
      `class A { plain = async () => { ${body} }; @Spy async woven() { ${body} } } return new A()`,
      createSpy(),
    );
    expect(await ticksOf(a.woven())).toBe(await ticksOf(a.plain()));
  });

  test('a stop takes no more ticks than a return', async () => {
    const a = run('class A { async plain() {} @Stop async woven() {} } return new A()', { Stop });
    expect(await ticksOf(a.woven())).toBe(await ticksOf(a.plain()));
  });
}, MODERN);

test('an unhandled rejection is reported, once', () => {
  const source = `
    const { defineAspect } = require('babel-plugin-aspects/runtime');
    const Spy = defineAspect({ onError() {}, onExit() {} });
    const Entry = defineAspect({ onEntry() {} });
    class A {
      @Spy a() { return Promise.reject('a') }
      @Spy async b() { return Promise.reject('b') }
      @Spy async c() { throw 'c' }
      @Entry d() { return Promise.reject('d') }
      @Spy handled() { return Promise.reject('handled') }
    }
    const reported = [];
    process.on('unhandledRejection', (reason) => reported.push(reason));
    process.on('exit', () => console.log(reported.sort().join()));
    const x = new A();
    x.a(), x.b(), x.c(), x.d(), x.handled().catch(() => {});`;
  expect(createProject({ 'main.js': transform(source).code }).node('main.js')).toBe('a,b,c,d');
});

test('an async guard runs before around', async () => {
  const log = [];
  const Guard = defineAspect({ order: 1, onEntry: () => wait().then(() => log.push('guard')) });
  await runOnce('class A { @Through @Guard async m() { log.push("body") } } return new A().m()', {
    Through,
    Guard,
    log,
  });
  expect(log).toEqual(['guard', 'body']);
});
