const { defineAspect } = require('babel-plugin-aspects/runtime');
const { createSpy, thrownBy } = require('../support/aspects');
const { inEachMode, MODERN } = require('../support/compile');

const assigning = (values) => defineAspect({ onEntry: ({ parameters }) => void Object.assign(parameters, values) });

function declareTests(run) {
  test.each([
    ['a, b = 2', [1], { a: 1, b: 2 }],
    ['{ a, b: { c }, d: e = 5, ...others }', [{ a: 1, b: { c: 3 }, z: 9 }], { a: 1, c: 3, e: 5, others: { z: 9 } }],
    ['[a, , [b], ...rest] = []', [[1, 2, [3], 4]], { a: 1, b: 3, rest: [4] }],
    ['first, ...rest', [1, 2, 3], { first: 1, rest: [2, 3] }],
    ['...[a, b]', [1, 2], { a: 1, b: 2 }],
    ['this: A, a?: number', [], { a: undefined }],
    ['', [1], {}],
    ['größe, 名前', [1, 2], { größe: 1, 名前: 2 }],
  ])('m(%s) has its names as keys', (list, args, expected) => {
    const { Spy, seen } = createSpy();
    run(`class A { @Spy m(${list}) {} } new A().m(...args)`, { Spy, args });
    expect(seen.entries).toStrictEqual([expected]);
    expect(seen.calls[0].member.parameterNames).toEqual(Object.keys(expected));
  });

  test('the body sees what an entry hook assigns, and arguments is unchanged', () => {
    const Change = assigning({ a: 'A', b: undefined, c: 'C', rest: ['R'] });
    const source =
      'class A { @Change m(a, b = 2, { c }, ...rest) { return [a, b, c, rest, [...arguments]] } } return new A()';
    expect(run(source, { Change }).m(1, 2, { c: 3 }, 4)).toEqual(['A', undefined, 'C', ['R'], [1, 2, { c: 3 }, 4]]);
  });

  test('exit hooks see the arguments, not what the body did to its variables', () => {
    const { Spy, seen } = createSpy();
    run('class A { @Spy m(a) { a = 2 } } new A().m(1)', { Spy });
    expect(seen.calls[0].parameters).toEqual({ a: 1 });
  });

  test('__proto__ is an ordinary own key', () => {
    const { Spy, seen } = createSpy();
    const value = { polluted: true };
    expect(run('class A { @Spy m<T>(__proto__: T) { return __proto__ } } return new A()', { Spy }).m(value)).toBe(
      value,
    );
    const { parameters } = seen.calls[0];
    expect(Object.entries(parameters)).toEqual([['__proto__', value]]);
    expect(parameters.polluted).toBeUndefined();
  });

  test.each(['value', 'amount'])("a setter's value can be read and written as %s", (key) => {
    let shown;
    const Double = defineAspect({
      onEntry({ parameters, member }) {
        parameters[key] *= 2;
        shown = [Object.keys(parameters), JSON.stringify(parameters), parameters.amount, member.parameterNames];
      },
    });
    expect(
      run('class A { @Double set x(amount) { this.y = amount } } const a = new A(); a.x = 4; return a.y', { Double }),
    ).toBe(8);
    expect(shown).toEqual([['value'], '{"value":8}', 8, ['value']]);
  });

  test('T1, T2 are the constructors of the first arguments of exactly those types', () => {
    const { Spy, seen } = createSpy();
    const a = run('class A { @Spy m<K, V, W>(list: V[], value: V, key: K = "k", other?: V) {} } return new A()', {
      Spy,
    });
    a.m([], new Date(), undefined, 1);
    a.m([], null, 5);
    const [first, second] = seen.calls.map(({ parameters }) => parameters);
    expect([first.T1, first.T2, first.T3]).toEqual([String, Date, undefined]);
    expect([second.T1, second.T2]).toEqual([Number, undefined]);
    expect(Object.keys(first)).toEqual(['list', 'value', 'key', 'other']);
    expect(JSON.stringify(second)).toBe('{"list":[],"value":null,"key":5}');
  });

  test('a real parameter called T1 wins', () => {
    const { Spy, seen } = createSpy();
    const source = 'class A { @Change @Spy m<T>(item: T, T1) { return T1 } } return new A().m(1, "real")';
    expect(run(source, { Spy, Change: assigning({ T1: 'changed' }) })).toBe('changed');
    expect(seen.entries).toEqual([{ item: 1, T1: 'changed' }]);
  });

  test('Flow has type parameters too', () => {
    const { Spy, seen } = createSpy();
    run('class A { @Spy m<T>(item: T): T { return item } } new A().m("x")', { Spy }, { flow: true });
    expect(seen.calls[0].parameters.T1).toBe(String);
    expect(seen.calls[0].member).toMatchObject({ typeParameters: ['T'], returnType: 'T' });
  });

  test('a default that throws does so before any hook runs', () => {
    const { Spy, seen } = createSpy();
    const a = run('class A { @Spy m(x = (() => { throw "default" })()) {} } return new A()', { Spy });
    expect(thrownBy(() => a.m())).toBe('default');
    expect(seen).toMatchObject({ entries: [], errors: [], exits: [] });
  });
}

inEachMode(declareTests);

// With several aspects, the runtime copies the dictionary and looks at it between hooks.
describe('below another aspect', () => {
  const Idle = defineAspect({ onEntry() {} });

  inEachMode((run) => {
    declareTests((source, scope, settings) => run(`@Idle ${source}`, { ...scope, Idle }, settings));

    test.each(['constructor', '__proto__', 'inherited'])('%s is an own key, whatever objects inherit', (name) => {
      const { Spy, seen } = createSpy();
      const source = `Object.defineProperty(Object.prototype, 'inherited', { set() {}, configurable: true });
        try {
          class A { @Idle @Spy m(${name}) { return ${name} } }
          return new A().m(1);
        } finally {
          delete Object.prototype.inherited;
        }`;
      expect(run(source, { Idle, Spy })).toBe(1);
      expect(Object.entries(seen.calls[0].parameters)).toEqual([[name, 1]]);
    });

    test('all hooks get one plain dictionary, which nothing else reads', () => {
      const dictionaries = new Set();
      let reads = 0;
      const Lazy = defineAspect({
        onEntry: ({ parameters }) => void Object.defineProperty(parameters, 'a', { get: () => ++reads }),
      });
      const keeping = () => defineAspect({ onEntry: ({ parameters }) => void dictionaries.add(parameters) });
      const source = 'class A { @keeping() @Lazy @keeping() m(a) { return a } } return new A().m(0)';
      expect(run(source, { keeping, Lazy })).toBe(1);
      expect(Array.from(dictionaries, Object.getPrototypeOf)).toEqual([Object.prototype]);
    });
  }, MODERN);
});
