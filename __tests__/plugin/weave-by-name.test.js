const { aspectsOf } = require('babel-plugin-aspects/runtime');
const { createSpy, logging, Stop, Through } = require('../support/aspects');
const { inEachMode, MODES, run: runOnce, transform } = require('../support/compile');
const { IMPORT, REQUIRE } = require('../support/functions');

const TOO_EARLY = /babel-plugin-aspects: f was called before its aspects/;

inEachMode(
  (run) => {
    test.each([
      `${IMPORT} export function f(n: number) { return n && f(n - 1) } weave([Spy, Through], f)`,
      `${IMPORT} weave([Spy, Through], f); export function f(n) { return n && f(n - 1) }`,
      `${IMPORT} export const f = (n) => n && f(n - 1); weave([Spy, Through], f as any)`,
      `${IMPORT} export function f(n: 0): 0; export function f(n: 1): 0; export function f(n) { return n && f(n - 1) } weave([Spy, Through], f)`,
      `${IMPORT} export function f(n) { return n && f(n - 1) } if (true) weave([Spy, Through], f)`,
      `${IMPORT} export function f(n) { return n && f(n - 1) } setUp(); function setUp() { weave([Spy, Through], f) }`,
      `${REQUIRE} exports.f = weave([Spy, Through], f); function f(n) { return n && f(n - 1) }`,
      `${REQUIRE} const f = (n) => n && f(n - 1); module.exports = { f: weave([Spy, Through], f) }`,
      `${REQUIRE} return (() => { return { f: weave([Spy, Through], f) }; function f(n) { return n && f(n - 1) } })()`,
    ])('the function is woven where it stands: %s', (source) => {
      const { Spy, seen } = createSpy();
      const { f } = run(source, { Spy, Through });
      expect([f(1), f.name, f.length, seen.entries]).toEqual([0, 'f', 1, [{ n: 1 }, { n: 0 }]]);
      expect(aspectsOf(f)).toMatchObject([{ member: { name: 'f', kind: 'function' }, aspects: [Spy, Through] }]);
    });

    test.each([
      'export default weave([Stop], f)',
      'export default ((x) => x)(weave([Stop], f))',
      'const same = weave([Stop], f); export default same',
      'const list = [Stop], same = weave(list, f); export default same',
    ])('it is returned: %s', (source) => {
      const exports = run(`${IMPORT} export function f(): number { return 1 } ${source}`, { Stop });
      expect([exports.default === exports.f, exports.f()]).toEqual([true, 0]);
    });

    test.each([
      `${IMPORT} f(); export function f() { ran() } weave([X], f)`,
      `${IMPORT} const f = () => ran(); f(); weave([X], f)`,
      `${IMPORT} function f({ [X.name]: a } = {}) { ran() } f(); weave([X], f)`,
      `${IMPORT} function f() { ran() } weave([f()], f)`,
      `${IMPORT} function f() { ran() } if (!X) weave([X], f); f()`,
      `${REQUIRE} f(); function f() { ran() } weave([X], f)`,
      `${REQUIRE} { const f = () => ran(); f(); weave([X], f) }`,
    ])('a call before weave is an error, and runs nothing: %s', (source) => {
      const ran = jest.fn();
      expect(() => run(source, { X: Through, ran })).toThrow(TOO_EARLY);
      expect(ran).not.toHaveBeenCalled();
    });

    test('each evaluation of a declaration has its own aspects', () => {
      const log = [];
      const source = `${REQUIRE}
        const made = [];
        for (const aspect of all) { function f() { return aspect.name } made.push(weave([aspect, Through], f)) }
        return made.map((f) => f())`;
      expect(run(source, { all: [logging(log, 'a'), logging(log, 'b')], Through })).toEqual(['a', 'b']);
      expect(log).toEqual(['entry a', 'exit a', 'entry b', 'exit b']);
    });
  },
  MODES.filter(({ decorators }) => decorators !== 'legacy'),
);

test("a function with Flow's overloads is woven", () => {
  const source = `${IMPORT} declare function f(a: string): number; export function f(a): number { return 1 } weave([Stop], f)`;
  expect(runOnce(source, { Stop }, { flow: true }).f()).toBe(0);
});

test('a weave that runs twice for one function is an error, since only one list could count', () => {
  const source = `${REQUIRE} function f() {} for (const aspect of [Through, Stop]) weave([aspect], f)`;
  expect(() => runOnce(source, { Stop, Through })).toThrow(/weave of f has run before/);
});

test('the list is checked', () => {
  expect(() => runOnce(`${IMPORT} function f() {} weave(Stop, f)`, { Stop })).toThrow(/weave of f needs an array/);
  expect(() => runOnce(`${REQUIRE} function f() {} weave(undefined, f)`)).toThrow(/weave of f needs an array/);
});

test.each([
  ['import { f } from "other"; weave([A], f)', /or the name of a function that this file declares/],
  ['(f) => weave([A], f)', /or the name of a function/],
  ['const f = memo(() => {}); weave([A], f)', /or the name of a function/],
  ['class f {} weave([A], f)', /or the name of a function/],
  ['declare function f(): void; weave([A], f)', /or the name of a function/],
  ['function f() {} f = wrap(f); weave([A], f)', /f is given another value here/],
  ['function f() {} weave([A], f); weave([B], f)', /given to weave a second time/],
  ['{ var f = () => {} } weave([A], f)', /cannot reach f where it is declared/],
  ['switch (a) { case 1: function f() {} weave([A], f) }', /cannot reach f where it is declared/],
])('%s is a compile error', (source, message) => {
  expect(() => transform(`${IMPORT}\n${source}`)).toThrow(new RegExp(`${message.source}[^]*> 2 \\|`));
});
