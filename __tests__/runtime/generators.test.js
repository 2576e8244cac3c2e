const { defineAspect } = require('babel-plugin-aspects/runtime');
const { createSpy, logging, Swallow, Through, wait } = require('../support/aspects');
const { inEachMode } = require('../support/compile');

inEachMode((run) => {
  describe.each(['*g', 'async *g'])('%s', (head) => {
    const start = (Aspect, body, scope) =>
      run(`class A { @Aspect ${head}(x) { ${body} } } return new A().g(1)`, { Aspect, ...scope });

    test('enters at the first next and exits when it finishes', async () => {
      const { Spy, seen } = createSpy();
      const generator = start(Spy, 'return (yield x) + 1');
      expect(seen.entries).toEqual([]);
      expect(await generator.next()).toEqual({ value: 1, done: false });
      expect(seen).toMatchObject({ entries: [{ x: 1 }], exits: [] });
      expect(await generator.next(5)).toEqual({ value: 6, done: true });
      expect(seen.exits).toEqual([6]);
    });

    test("exits when it is closed, after the body's own finally", async () => {
      const log = [];
      const generator = start(logging(log, 'a'), 'try { yield 1; yield 2 } finally { log.push("finally") }', { log });
      await generator.next();
      expect(await generator.return('closed')).toEqual({ value: 'closed', done: true });
      expect(log).toEqual(['entry a', 'finally', 'exit a']);
    });

    test('runs no hook if it is closed before it starts', async () => {
      const { Spy, seen } = createSpy();
      await start(Spy, 'yield 1').return();
      expect(seen).toMatchObject({ entries: [], exits: [] });
    });

    test('shows error hooks what is thrown into it', async () => {
      const { Spy, seen } = createSpy();
      const generator = start(Spy, 'yield 1');
      await generator.next();
      await expect((async () => generator.throw('thrown'))()).rejects.toBe('thrown');
      expect(seen).toMatchObject({ errors: ['thrown'], exits: [{ error: 'thrown' }] });
    });

    test('finishes when its error is swallowed', async () => {
      expect(await start(Swallow, 'throw 1').next()).toEqual({ value: undefined, done: true });
    });

    test('has its return value replaced by an exit hook', async () => {
      const Replace = defineAspect({ onExit: (call) => void (call.returnValue = 'replaced') });
      expect(await start(Replace, '').next()).toEqual({ value: 'replaced', done: true });
    });

    test('refuses around when the class is defined', () => {
      expect(() => run(`class A { @Through ${head}() {} }`, { Through })).toThrow(
        /around of Through cannot advise the generator A\.g.*@without/,
      );
      expect(() => run(`@Through class A { ${head}() {} }`, { Through })).toThrow(/generator A\.g/);
      expect(() => run(`@Through class A { @without(Through) ${head}() {} }`, { Through })).not.toThrow();
    });
  });

  test('a plain generator returns a promise as a value, and cannot wait for a guard', () => {
    const promise = Promise.resolve();
    const Guard = defineAspect({ onEntry: async () => {} });
    const a = run('class A { @Spy *g() { return promise } @Guard *h() { yield 1 } } return new A()', {
      ...createSpy(),
      Guard,
      promise,
    });
    expect(a.g().next().value).toBe(promise);
    expect(() => a.h().next()).toThrow(/A\.h cannot wait/);
  });

  test('an async generator waits for hooks, even while it is being closed', async () => {
    const log = [];
    const Slow = defineAspect({
      onEntry: () => wait().then(() => log.push('entry')),
      onExit: () => wait().then(() => log.push('exit')),
    });
    const generator = run('class A { @Slow async *g() { log.push("body"); yield 1 } } return new A().g()', {
      Slow,
      log,
    });
    await generator.next();
    await generator.return();
    expect(log).toEqual(['entry', 'body', 'exit']);
  });

  test("an async generator's return waits inside the body's try", async () => {
    const { Spy, seen } = createSpy();
    const source =
      'class A { @Spy async *g() { try { return Promise.reject(1) } catch { return Promise.resolve("caught") } } } return new A().g()';
    expect(await run(source, { Spy }).next()).toEqual({ value: 'caught', done: true });
    expect(seen.exits).toEqual(['caught']);
  });
});
