const { aspectsOf, defineAspect, nest, wrap } = require('babel-plugin-aspects/runtime');
const { collectWarnings, logging, Stop, Through, throwing, thrownBy, wait } = require('../support/aspects');
const { inEachMode, MODERN, run } = require('../support/compile');

const warnings = collectWarnings();
let log;
beforeEach(() => void (log = []));
const layer = (name, hooks) => logging(log, name, hooks);
const namesOn = (Class) =>
  aspectsOf(Class).map(({ member, aspects }) => `${member.name}: ${aspects.map(({ name }) => name)}`);

inEachMode((run) => {
  test.each(['m', 'async m'])(
    'each layer of %s lies wholly inside the one before, whatever its order',
    async (head) => {
      const X = nest([layer('a', { order: 5 }), layer('b', { order: -5 })]);
      const a = run(`class A { @X @last ${head}() { log.push('body'); throw 'no' } } return new A()`, {
        X,
        last: layer('last'),
        log,
      });
      await expect(async () => a.m()).rejects.toBe('no');
      expect(log).toEqual([
        'entry last',
        'entry a',
        'entry b',
        'body',
        'error b',
        'exit b',
        'error a',
        'exit a',
        'error last',
        'exit last',
      ]);
    },
  );
}, MODERN);

test('each attempt has its own transaction, which an exit hook inside it rolls back', async () => {
  const Again = { around: (_, proceed) => proceed().catch(proceed) };
  const Transaction = {
    onEntry: () => wait().then(() => log.push('begin')),
    onExit: ({ failed }) => log.push(failed ? 'rollback' : 'commit'),
  };
  const Ensures = { onExit: ({ returnValue }) => returnValue > 1 || throwing('too small')() };
  const X = nest([Again, Transaction, Ensures]);
  expect(await run('let n = 0; class A { @X async m() { return ++n } } return new A().m()', { X })).toBe(2);
  expect(log).toEqual(['begin', 'rollback', 'begin', 'commit']);
});

test('layers share member, target, parameters and arguments, and each has its own state and duration', () => {
  const calls = [];
  const slow = (milliseconds) => ({
    onEntry(call) {
      calls.push(call);
      call.state.own = milliseconds;
      call.parameters.x += 1;
      jest.advanceTimersByTime(milliseconds);
    },
    onExit() {},
  });
  const a = run('class A { @X m<T>(x: T) { return [x, arguments[0]] } } return new A()', {
    X: nest([slow(10), slow(1)]),
  });
  jest.useFakeTimers();
  const result = a.m(0);
  jest.useRealTimers();
  const [outer, inner] = calls;
  expect(result).toEqual([2, 0]);
  for (const key of ['member', 'target', 'parameters', 'arguments']) expect(inner[key]).toBe(outer[key]);
  expect([outer.state, outer.duration, inner.state, inner.duration, inner.parameters.T1]).toEqual([
    { own: 10 },
    11,
    { own: 1 },
    1,
    Number,
  ]);
});

test("a layer's refusal is the body's outcome to the layers outside it", () => {
  const method = (guard) =>
    run('class A { @X m(): number { log.push("body") } } return new A()', {
      X: nest([layer('a'), guard, layer('c')]),
      log,
    });
  expect(method(Stop).m()).toBe(0);
  expect(thrownBy(() => method({ onEntry: throwing('no') }).m())).toBe('no');
  expect(log).toEqual(['entry a', 'exit a', 'entry a', 'error a', 'exit a']);
});

test('a layer waits for a guard where the member declares a promise, and refuses to where it cannot', async () => {
  const X = nest([Through, { name: 'Guard', onEntry: async ({ parameters }) => parameters.ok }]);
  const a = run('class A { @X m(ok): Promise<number> { return Promise.resolve(1) } @X k(ok) {} } return new A()', {
    X,
  });
  expect([await a.m(true), await a.m(false)]).toEqual([1, 0]);
  expect(() => a.k(true)).toThrow(/onEntry of Guard returned a promise, which A\.k cannot wait for/);
});

test('serves weave, wrap and another nest, with its own order', () => {
  const X = nest([layer('a'), nest([layer('b')])], { order: -1 });
  const Outer = defineAspect({ around: (_, proceed) => (log.push('around'), proceed()) });
  run('import { weave } from "babel-plugin-aspects/runtime"; weave([Outer, X], () => {})()', { X, Outer });
  const expected = ['entry a', 'entry b', 'around', 'exit b', 'exit a'];
  expect(log.splice(0)).toEqual(expected);
  wrap({ m() {} }, { aspects: [Outer, X] }).m();
  expect(log).toEqual(expected);
});

test('without reaches it and its layers, and aspectsOf lists both', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => layer(name));
  const X = nest([a, nest([b, c], { name: 'Inner' }), { enabled: false, onEntry() {} }], { name: 'X' });
  const A = run(
    `@X class A { all() {} @without(b) some() {} @without(b, c) one() {} @without(X) none() {} } return A`,
    { X, b, c },
  );
  expect(namesOn(A)).toEqual(['all: X,a,Inner,b,c', 'some: X,a,Inner,c', 'one: X,a']);
  expect(aspectsOf(A)[0].aspects.slice(0, 2)).toEqual([X, a]);
  new A().some();
  expect(log).toEqual(['entry a', 'entry c', 'exit c', 'exit a']);
  expect(namesOn(run('class A { @X @without(a) own() {} @X @without() kept() {} } return A', { X, a }))).toEqual([
    'own: X,Inner,b,c',
    'kept: X,a,Inner,b,c',
  ]);
  expect(warnings).toEqual([]);
});

test('an aspect that is also stacked runs once, ahead of the nest', () => {
  const guard = layer('guard');
  run('@X class A { @guard m() {} } new A().m()', { guard, X: nest([layer('cache'), guard]) });
  expect(log).toEqual(['entry guard', 'entry cache', 'exit cache', 'exit guard']);
});

test("asks each layer's forMember, and cannot advise a generator that a layer wants", () => {
  const seen = [];
  const Picky = {
    name: 'Picky',
    forMember: ({ name, generator }, from) => (seen.push(`${name} ${from}`), !generator && { onEntry() {} }),
  };
  expect(namesOn(run('@X class A { m() {} *g() {} } return A', { X: nest([Picky]) }))).toEqual(['m: nest,Picky']);
  expect(seen).toEqual(['m class', 'g class']);
  expect(() => run('class A { @X *g() {} }', { X: nest([layer('a')], { name: 'X' }) })).toThrow(
    /around of X cannot advise the generator A\.g/,
  );
});

test.each([
  [[Stop], /nest needs an array of aspects/],
  [[[Stop, () => Stop]], /nest, at aspects\[1\], needs an aspect.*factory/],
  [[[Stop], 'Endpoint'], /nest takes options such as/],
  [[[Stop], { timed: false }], /nest has no option "timed"/],
  [[[Stop], { order: '1' }], /"order" of nest must be a number/],
])('refuses %p', (args, message) => {
  expect(() => nest(...args)).toThrow(message);
});

test('a layer runs where the same aspect, stacked, leaves the member alone', () => {
  const G = defineAspect({ forMember: (_, from) => from === 'member' && { onEntry: () => false } });
  expect(run('@G class A { @X m() { return 1 } } return [new A().m()]', { G, X: nest([G]) })).toEqual([undefined]);
});

test('without reaches the layer of a nest that is on both the class and the member', () => {
  expect(run('@X class A { @without(Stop) @X m() { return 1 } } return new A().m()', { Stop, X: nest([Stop]) })).toBe(
    1,
  );
});

describe('inherited', () => {
  const SOURCE = 'class Crud { remove() {} } @X class Users extends Crud { list() {} } return Users';
  function setUp(options) {
    const log = [];
    const named = (name) => defineAspect({ name, onEntry: ({ member }) => void log.push(`${name} ${member.name}`) });
    const [Outer, Inner] = [named('outer'), named('inner')];
    const Deeper = nest([Inner]);
    return { log, Outer, Inner, Deeper, X: nest([Outer, Deeper], options) };
  }

  test.each([
    [{ inherited: true }, ['outer list', 'inner list', 'outer remove', 'inner remove']],
    [{}, ['outer list', 'inner list']],
  ])('%j says whether the layers, at any depth, cover what a class inherits', (options, expected) => {
    const { log, X } = setUp(options);
    const users = new (run(SOURCE, { X }))();
    users.list();
    users.remove();
    expect(log).toEqual(expected);
  });

  test('leaves each layer the aspect that it was, for aspectsOf, without and use outside the nest', () => {
    const { log, ...scope } = setUp({ inherited: true });
    const { X, Outer, Inner, Deeper } = scope;
    expect(aspectsOf(run(SOURCE, scope)).map(({ aspects }) => aspects)).toEqual(
      Array(2).fill([X, Outer, Deeper, Inner]),
    );
    run('@X class A { @without(Deeper) m() {} } new A().m()', scope);
    run('class Base { k() {} } @Outer class B extends Base { own() {} } new B().k()', scope);
    expect(log).toEqual(['outer m']);
  });
});

describe('defer', () => {
  const forTasks = (member) =>
    member.name === 'task' && ((call, start) => () => start({ ...call.parameters }, async (body) => body()()));

  test('runs the layers each time that the work starts, and waits for their hooks', async () => {
    const Double = { onEntry: async ({ parameters }) => void (parameters.n *= 2) };
    const Record = { onExit: ({ returnValue }) => void log.push(returnValue) };
    const X = nest([Record, Double], { defer: forTasks });
    const A = run('@X class A { task(n) { return () => n + 1 } other() {} } return A', { X });
    const task = new A().task(5);
    expect([log, aspectsOf(A).map(({ aspects }) => aspects)]).toEqual([[], [[X, Record, Double]]]);
    expect([await task(), await task(), log]).toEqual([11, 11, [11, 11]]);
  });

  test('must be a function', () => {
    expect(() => nest([Through], { defer: true })).toThrow('"defer" of nest must be a function');
  });
});
