const { AsyncLocalStorage } = require('node:async_hooks');
const { defineAspect, nest } = require('babel-plugin-aspects/runtime');
const { createSpy, logging, Stop, Swallow, Through, throwing, thrownBy, wait } = require('../support/aspects');
const { inEachMode, run } = require('../support/compile');

const around = (hook, order) => defineAspect({ around: hook, order });

inEachMode((run) => {
  test('hooks nest in order, inside entry and exit hooks whatever their order', () => {
    const log = [];
    const layer = (name, order) => around((_, proceed) => (log.push(`into ${name}`), `${name}(${proceed()})`), order);
    const scope = { log, outer: layer('outer', -2), inner: layer('inner', -1), watch: logging(log, 'watch') };
    expect(
      run('class A { @inner @outer @watch m() { log.push("body"); return "body" } } return new A().m()', scope),
    ).toBe('outer(inner(body))');
    expect(log).toEqual(['entry watch', 'into outer', 'into inner', 'body', 'exit watch']);
  });

  test('a guard runs before a cache', () => {
    const cache = jest.fn();
    run('class A { @Cache @Stop m() {} } new A().m()', { Cache: around(cache, -1), Stop });
    expect(cache).not.toHaveBeenCalled();
  });

  test('proceed may be called never, often or later, with the current parameters', () => {
    const method = (hook) =>
      run('class A { @X m(x, ...rest) { return [this.id, x, ...rest] } } return Object.assign(new A(), { id: "id" })', {
        X: around(hook),
      });
    expect(method(() => 'never').m(1)).toBe('never');
    expect(method(({ parameters }, proceed) => [proceed(), (parameters.x = 2), proceed()]).m(1, 9)).toEqual([
      ['id', 1, 9],
      2,
      ['id', 2, 9],
    ]);
    const lazy = method((_, proceed) => proceed);
    const [first, second] = [lazy.m(1), lazy.m(2)];
    expect([second(), first(), first()]).toEqual([
      ['id', 2],
      ['id', 1],
      ['id', 1],
    ]);
  });

  test('error hooks run only after the last retry, and see what around throws', () => {
    const { Spy, seen } = createSpy();
    const Again = around((_, proceed) => {
      try {
        return proceed();
      } catch {
        return proceed();
      }
    });
    const a = run(
      'let n = 0; class A { @Spy @Again m() { throw ++n } @Swallow @Throws k(): number {} } return new A()',
      { Spy, Again, Swallow, Throws: around(throwing(1)) },
    );
    expect([thrownBy(() => a.m()), seen.errors, seen.entries.length, a.k()]).toEqual([2, [2], 1, 0]);
  });

  test('recursion advises every level', () => {
    const { Spy, seen } = createSpy();
    expect(
      run('class A { @Spy @Through f(n) { return n ? n * this.f(n - 1) : 1 } } return new A().f(3)', { Spy, Through }),
    ).toBe(6);
    expect(seen.exits).toEqual([1, 1, 2, 6]);
  });

  test('a call that a default makes is a call of its own', () => {
    const { Spy, seen } = createSpy();
    expect(
      run('class A { @Spy @Through m(x = this.m(1) + 1) { return x } } return new A().m()', { Spy, Through }),
    ).toBe(2);
    expect(seen.exits).toEqual([1, 2]);
  });

  test('proceed runs this body, not an override or a later replacement', () => {
    const source =
      'class A { @Through m() { return "A" } } class B extends A { m() { return "B" + super.m() } } return new B().m()';
    expect(run(source, { Through })).toBe('BA');
  });

  test('a setter is advised with its value', () => {
    const Trim = around(({ parameters }, proceed) => ((parameters.value = parameters.value.trim()), proceed()));
    expect(
      run('class A { @Trim set x(text) { this.y = text } } const a = new A(); a.x = " y "; return a.y', { Trim }),
    ).toBe('y');
  });

  test('carries AsyncLocalStorage through overlapping calls', async () => {
    const storage = new AsyncLocalStorage();
    const Scoped = around(({ parameters }, proceed) => storage.run(parameters.id, proceed));
    const a = run(
      'class A { @Scoped async m(id) { await wait(id); return [id, storage.getStore()] } } return new A()',
      { Scoped, storage, wait },
    );
    expect(await Promise.all([a.m(10), a.m(1)])).toEqual([
      [10, 10],
      [1, 1],
    ]);
    storage.disable();
  });

  test('carries a transaction callback', async () => {
    const log = [];
    async function transaction(work) {
      await wait();
      return work('tx').then(
        (value) => (log.push('commit'), value),
        (error) => (log.push('rollback'), Promise.reject(error)),
      );
    }
    const Atomic = around((call, proceed) => transaction((tx) => ((call.parameters.tx = tx), proceed())));
    const a = run('class A { @Atomic async m(fails, tx?) { if (fails) throw "no"; return tx } } return new A()', {
      Atomic,
    });
    expect(await a.m(false)).toBe('tx');
    await expect(a.m(true)).rejects.toBe('no');
    expect(log).toEqual(['commit', 'rollback']);
  });

  test('carries a timeout', async () => {
    const { Spy, seen } = createSpy();
    const Timeout = around((_, proceed) => Promise.race([proceed(), wait().then(throwing('timeout'))]));
    const a = run('class A { @Spy @Timeout async m() { await new Promise(() => {}) } } return new A()', {
      Spy,
      Timeout,
    });
    await expect(a.m()).rejects.toBe('timeout');
    expect(seen.errors).toEqual(['timeout']);
  });
});

test.each([
  ['{ list, list: [first] }', '{ list: [1] }', '[list, first]', [[1], 1]],
  ['{ a: [x], a: { more: { y } } }', '{ a: Object.assign([1], { more: { y: 2 } }) }', '[x, y]', [1, 2]],
  ['[, [a], ...[b, { c }]], {}', '[0, [1], 2, { c: 3 }], 0', '[a, b, c]', [1, 2, 3]],
  ['a, ...{ 1: { b }, length }', '1, 2, { b: 3 }', '[a, b, length]', [1, 3, 2]],
  ['{ __proto__: { a = fail() } }', 'Object.create({ a: 1 })', '[a]', [1]],
])('proceed fits the patterns of m(%s)', (parameters, args, result, expected) => {
  const source = `class A { @Through m(${parameters}) { return ${result} } } return new A().m(${args})`;
  expect(run(source, { Through, fail: throwing('default') })).toEqual(expected);
});

test('blanks satisfy the loose destructuring that Babel can emit', () => {
  const source =
    'class A { @Through m([a, ...rest], { b: [c], ...others }) { return [a, rest, c, others] } } return new A().m([1, 2], { b: [3], d: 4 })';
  const assumptions = { iterableIsArray: true, objectRestNoSymbols: true };
  expect(run(source, { Through }, { es5: true, assumptions })).toEqual([1, [2], 3, { d: 4 }]);
});

test('proceed triggers no default, however many parameters there are', () => {
  for (const count of [4, 5, 9]) {
    const names = Array.from({ length: count }, (_, index) => `p${index}`);
    const note = jest.fn(() => 1);
    const source = `class A { @Through m(${names.map((name) => `${name} = note()`)}) { return ${names.join('+')} } }`;
    expect([run(`${source} return new A().m()`, { Through, note }), note.mock.calls.length]).toEqual([count, count]);
  }
});

test.each([
  ['around', { around: (call, proceed) => ((call.parameters = { amount: 100 }), proceed()) }],
  ['a layer', nest([{ onEntry: (call) => void (call.parameters = { amount: 100 }) }, Through])],
])('the body gets a dictionary that %s has put in the place of the first', (_, aspect) => {
  expect(run('class A { @X m(amount) { return amount } } return new A().m(1e6)', { X: defineAspect(aspect) })).toBe(
    100,
  );
});
