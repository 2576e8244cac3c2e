// Woven code behaves as the source did. Each case runs unwoven, under a watcher, and through `proceed`.
const vm = require('node:vm');
const { createSpy, Through, thrownBy } = require('../support/aspects');
const { inEachMode, MODERN, run: runOnce, transform } = require('../support/compile');

const CASES = [
  ['a var and a function of one name', 'm() { var f; function f() {} return typeof f }', [], 'function'],
  [
    'two functions of one name',
    'm() { const early = f(); function f() { return 1 } function f() { return 2 } return early }',
    [],
    2,
  ],
  ['a function that reassigns its own name', 'm() { var f; function f() { f = 1 } f(); return f }', [], 1],
  [
    'a hoisted function that reads a later const',
    'm() { var f; const k = 3; return f() + f.name; function f() { return k } }',
    [],
    '3f',
  ],
  ['a function that hides a parameter', 'm(f) { return typeof f; function f() {} }', [1], 'function'],
  ['a var that hides a parameter', 'm(n = 1) { var n; return n }', [5], 5],
  [
    'overloads of a local function',
    'm(f) { function f(a: string): number; function f(a) { return 1 } return f() }',
    [0],
    1,
  ],
  ['a return cancelled by break', 'm() { for (;;) try { return 1 } finally { break } }', [], undefined],
  [
    'a return cancelled by continue',
    'm() { for (let i = 0; i < 2; i++) try { return 1 } finally { continue } }',
    [],
    undefined,
  ],
  [
    'a return cancelled by a caught error',
    'm() { try { try { return 1 } finally { throw 0 } } catch {} }',
    [],
    undefined,
  ],
  [
    "a return cancelled by an iterator's error",
    `m() {
    const items = { [Symbol.iterator]: () => ({ next: () => ({}), return() { throw 0 } }) };
    try { for (const _ of items) return 1 } catch {} }`,
    [],
    undefined,
  ],
  [
    "a finalizer's return cancelled while another waits",
    'm() { try { return 1 } finally { for (;;) try { return 2 } finally { break } } }',
    [],
    1,
  ],
  ['a return replaced by a finalizer', 'm() { try { return 1 } finally { return } }', [], undefined],
  [
    'a return from a switch in a loop',
    'm(x) { for (;;) switch (x) { case 1: return "one"; default: x = 1 } }',
    [0],
    'one',
  ],
  [
    'returns in nested functions and classes',
    'm() { class B { k() { return 2 } } return [() => { return 1 }, new B().k].map((f) => f()) }',
    [],
    [1, 2],
  ],
  ['a returned anonymous function', 'm() { return (function () {}).name + (() => {}).name }', [], ''],
  [
    'parameters with generated names',
    'm(_call, _error, _body, _done, _result) { if (_call) return [_call, _error, _body, _done, _result] }',
    [1, 2, 3, 4, 5],
    [1, 2, 3, 4, 5],
  ],
  [
    'parameters with global names',
    'm(undefined, Promise, Object, require) { if (undefined) return; return 1 }',
    [1, 2, 3, 4],
    undefined,
  ],
  [
    'a label with a generated name',
    'm() { _body: { _body2: for (;;) { if (this) return 1; break _body } } return 2 }',
    [],
    1,
  ],
  ['a variable with the name of a site', 'm(_mSite) { var _AClass = _mSite; return _AClass }', [1], 1],
  ['super', 'm() { return super.base() + (() => super.base())() }', [], 'basebase'],
  [
    'arguments',
    'm(a) { return [arguments.length, (() => arguments[1])(), (function () { return arguments[0] })(7), { arguments }.arguments[0]] }',
    [1, 2],
    [2, 2, 7, 1],
  ],
  ['arguments beside a pattern', 'm({ a }) { return arguments[0].b }', [{ a: 1, b: 2 }], 2],
  ['private names', 'm() { return this.#x + (#x in this ? 1 : 0) } #x = 1', [], 2],
  ['new.target', 'm() { return new.target }', [], undefined],
  ['a class in the body', 'm() { class B { @Aspect k(x) { if (x) return x; return 0 } } return new B().k(4) }', [], 4],
  ['a class in a return', 'm() { if (this) return new (class { @Aspect k() { return 5 } })().k() }', [], 5],
];

inEachMode((run, { es5 }) => {
  test.each(CASES)('%s', (title, member, args, expected) => {
    const source = (decorator) =>
      `class Base { base() { return 'base' } } class A extends Base { ${decorator} ${member} } return [new A().m(...args)]`;
    const { Spy, seen } = createSpy();
    const [unwoven] = run(source(''), { Aspect: () => {}, args }, { woven: false });
    // Babel's ES5 output has faults of its own, which are not ours to mend.
    if (!es5) expect(unwoven).toEqual(expected);
    const right = title === 'a returned anonymous function' ? unwoven : expected;
    if (es5 && title === 'parameters with global names') return;
    expect(run(source('@Aspect'), { Aspect: Spy, args })).toEqual([right]);
    expect(seen.exits.at(-1)).toEqual(right);
    expect(run(source('@Aspect'), { Aspect: Through, args })).toEqual([right]);
  });

  test.each(['m(f) { function f() {} }', 'm(f = 1) { var f = 2 }'])('entry sees the argument of %s', (member) => {
    const { Spy, seen } = createSpy();
    run(`class A { @Spy ${member} } new A().m('argument')`, { Spy });
    expect(seen.entries).toEqual([{ f: 'argument' }]);
  });

  test.each([
    ['a watcher', createSpy().Spy],
    ['around', Through],
  ])('patterns and defaults are evaluated once under %s', (_, Aspect) => {
    const log = [];
    const note = (word, value) => (log.push(word), value);
    const a = run(
      `class A { @Aspect m({ a, [note('key', 'k')]: k, n: [n] }, b = note('default'), ...[c = note('rest', 3)]) { return [a, k, n, b, c] } } return new A()`,
      { Aspect, note },
    );
    const argument = {
      get a() {
        return note('a', 1);
      },
      k: 2,
      n: {
        *[Symbol.iterator]() {
          yield note('n', 9);
        },
      },
    };
    expect(a.m(argument)).toEqual([1, 2, 9, undefined, 3]);
    expect(log.sort()).toEqual(['a', 'default', 'key', 'n', 'rest']);
    expect([a.m.length, a.m.name]).toEqual([1, 'm']);
  });

  test("a decorator's arguments are evaluated once, outside the method", () => {
    const Cap = jest.fn(() => Through);
    expect(
      run('const limit = 5; class A { @Cap(limit) m(limit) { return limit } } return [new A().m(1), new A().m(2)]', {
        Cap,
      }),
    ).toEqual([1, 2]);
    expect(Cap.mock.calls).toEqual([[5]]);
  });
});

inEachMode((run, mode) => {
  test('using disposes before exit hooks run', () => {
    const log = [];
    const { Spy, seen } = createSpy();
    const resource = {
      [Symbol.dispose ?? Symbol.for('Symbol.dispose')]: () => log.push(`disposed after ${seen.exits.length} exits`),
    };
    const plugins = ['@babel/plugin-transform-explicit-resource-management'];
    expect(
      run('class A { @Spy m() { using r = resource; return 1 } } return new A().m()', { Spy, resource }, { plugins }),
    ).toBe(1);
    expect([log, seen.exits]).toEqual([['disposed after 0 exits'], [1]]);
  });

  test('an error has the method and its line on top, and no extra frame', () => {
    const source =
      'class A {\n  @Spy m() {\n    throw new Error("here");\n  }\n}\nfunction caller() { new A().m() }\ncaller();';
    const { code } = transform(source, { ...mode, retainLines: true, comments: false });
    const line = code.split('\n').findIndex((text) => text.includes('"here"')) + 1;
    const { stack } = thrownBy(() => vm.runInNewContext(code, { require, ...createSpy() }, 'woven.js'));
    const frames = stack.split('\n').filter((text) => text.trim().startsWith('at '));
    expect(line).toBe(3);
    expect(frames[0]).toMatch(/at A\.m \(woven\.js:3:/);
    expect(frames[1]).toMatch(/at caller /);
  });
}, MODERN);

test('directives stay first in the body', () => {
  const { code } = transform('class A { @Spy m() { "worklet"; return 1 } }');
  expect(code).toMatch(/m\(\) \{\s+"worklet";\s+const _call/);
  const strict =
    'const { weave } = require("babel-plugin-aspects/runtime"); return weave([Spy], function () { "use strict"; return [this] })()';
  expect(runOnce(strict, createSpy())).toEqual([undefined]);
});

test.each([
  ['a byte-order mark', (text) => `\ufeff${text}`],
  ['CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['both', (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`],
])('source with %s and non-ASCII names behaves the same', (_, save) => {
  const source =
    '// 😀 @note\nclass Größe {\n  @Spy 測る(幅): {\n    é: 1\n  } { return `${幅}\n` }\n}\nreturn new Größe().測る(2)';
  const { Spy, seen } = createSpy();
  expect(runOnce(save(source), { Spy })).toBe('2\n');
  expect(seen.calls[0].member).toMatchObject({
    name: '測る',
    className: 'Größe',
    parameterNames: ['幅'],
    returnType: '{\n    é: 1\n  }',
  });
});

test('names that look like code stay text', () => {
  const { Spy, seen } = createSpy();
  const key = '"\'`${x}*/\n\\';
  runOnce(
    `@Spy class A { ${JSON.stringify(key)}(): "*/" {} ${JSON.stringify(`${key}!`)} = () => {} } new A()[key](); new A()[key + '!']()`,
    { Spy, key },
  );
  expect(seen.names).toEqual([key, `${key}!`]);
});
