const { createSpy, logging, Stop, Through } = require('../support/aspects');
const { inEachMode, run: runOnce, transform } = require('../support/compile');

const IMPORT = 'import { weave } from "babel-plugin-aspects/runtime";';
const REQUIRE = 'const { weave } = require("babel-plugin-aspects/runtime");';

inEachMode((run) => {
  test('a function is woven in place, with its names', async () => {
    const { Spy, seen } = createSpy();
    const { load } = run(
      `${IMPORT} export const load = weave([Spy, Through], async (id: string, page = 1): Promise<string> => id + page)`,
      { Spy, Through },
    );
    expect([await load('a'), load.name, load.length]).toEqual(['a1', 'load', 1]);
    expect(seen).toMatchObject({ entries: [{ id: 'a', page: 1 }], exits: ['a1'] });
    expect(seen.calls[0].member).toMatchObject({
      name: 'load',
      className: '',
      kind: 'function',
      async: true,
      returnType: 'Promise<string>',
    });
  });

  test.each([
    ['return weave([X], function own() {})', 'own'],
    ['return { key: weave([X], () => {}) }.key', 'key'],
    ['let f; f = weave([X], (() => {}) as any) as any; return f', 'f'],
    ['return [weave([X], () => {})][0]', ''],
  ])('%s is named %p', (source, name) => {
    expect(run(REQUIRE + source, { X: Through }).name).toBe(name);
  });

  test.each([
    'import { weave as w } from "babel-plugin-aspects/runtime"; export const f = w([Stop], (): number => 1)',
    'import * as aspects from "babel-plugin-aspects/runtime"; export const f = aspects.weave([Stop], (): number => 1)',
    'exports.f = require("babel-plugin-aspects/runtime").weave([Stop], (): number => 1)',
  ])('is found in %s', (source) => {
    expect(run(source, { Stop }).f()).toBe(0);
  });

  test('each evaluation has its own aspects and its own closure', () => {
    const log = [];
    const make = run(`${REQUIRE} return (aspect, n) => weave([aspect, Through], () => n)`, { Through });
    const [first, second] = [make(logging(log, 'a'), 1), make(logging(log, 'b'), 2)];
    expect([first(), second(), log]).toEqual([1, 2, ['entry a', 'exit a', 'entry b', 'exit b']]);
  });

  test('target is the this that the function has', () => {
    const { Spy, seen } = createSpy();
    const source = `${REQUIRE}
      class Base { constructor(early) { early() } }
      class A extends Base { constructor() { super(weave([Spy], () => {})) } field = weave([Spy], () => {}); own = weave([Spy], function () {}) }
      const a = new A(); a.field.call(null); a.own.call(Base); return [a, Base]`;
    const [a, Base] = run(source, { Spy });
    expect(seen.calls.map(({ target }) => target)).toEqual([undefined, a, Base]);
  });

  test('generators are woven', () => {
    const { Spy, seen } = createSpy();
    expect([...run(`${REQUIRE} return weave([Spy], function* (n) { yield n; return 2 })(1)`, { Spy })]).toEqual([1]);
    expect(seen.exits).toEqual([2]);
  });
});

test.each([
  ['function f() { return 1 } { function f() { return 2 } } return f()', 2],
  ['arguments[0] = 5; return a', 5],
  ['var arguments = 3; return arguments', 3],
])('sloppy code stays as it was: %s', (body, expected) => {
  expect(runOnce(`${REQUIRE} return weave([Spy], function (a) { ${body} })(1)`, createSpy(), { flow: true })).toBe(
    expected,
  );
});

test.each([
  'weave([A], load)',
  'weave([A], load.bind(this))',
  'weave([A])',
  'weave(...args)',
  'weave([A], class {})',
  'weave([A], () => {}, 1)',
])('%s is a compile error', (call) => {
  expect(() => transform(`${IMPORT}\n${call}`)).toThrow(
    /weave takes an array of aspects and a function literal[^]*> 2 \|/,
  );
});

test('weave throws if the plugin never ran, or could not see it', () => {
  expect(() => runOnce(`${REQUIRE} weave([Stop], () => {})`, { Stop }, { woven: false })).toThrow(
    /weave was not woven\. Add babel-plugin-aspects/,
  );
  expect(() => runOnce('weave([Stop], () => {})', { Stop })).toThrow(/import weave straight from/);
});

test('weave refuses what is not a list of aspects', () => {
  expect(() => runOnce(`${REQUIRE} const f = weave(Stop, () => {})`, { Stop })).toThrow(
    /weave of f needs an array of aspects/,
  );
  expect(() => runOnce(`${REQUIRE} const f = weave([Stop, () => Stop], () => {})`, { Stop })).toThrow(
    /weave of f, at aspects\[1\].*factory/,
  );
});
