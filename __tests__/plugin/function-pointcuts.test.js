const runtime = require('babel-plugin-aspects/runtime');
const { createSpy, logging, Stop, Through, wait } = require('../support/aspects');
const { MODES } = require('../support/compile');
const { compile, IMPORT, load, REQUIRE, runWith } = require('../support/functions');

const { aspectsOf, defineAspect } = runtime;
const labelOf = ({ className, name }) => (className ? `${className}.${name}` : name);
const matched = (source, pointcut = {}) => compile(source, { pointcuts: [pointcut] }).metadata.aspects.map(labelOf);

describe('what a pointcut reaches', () => {
  test.each([
    ['function a() {} async function b() {} function* c() {}', 'a b c'],
    ['export const a = () => {}, b = function own() {}; let c = (() => {}) as any', 'a b c'],
    ['export default function Page() {}', 'Page'],
    ['export default function () {}', 'default'],
    ['export default () => {}', 'default'],
    ['export default memo(function Cart() {})', 'Cart'],
    ['const A = memo(() => {}, (a, b) => true), B = React.forwardRef(() => {})', 'A B'],
    ['const load = thunk("type", () => {}), both = guard(() => {}, () => {})', 'load both both'],
    ['const a = flag ? () => {} : other, b = given ?? (() => {})', 'a b'],
    ['let a; a = () => {}', 'a'],
    ['exports.a = () => {}; module.exports.b = function () {}; exports["c-d"] = wrap(() => {})', 'a b c-d'],
    ['const a = exports.b = () => {}; exports.c = exports.d = () => {}', 'a c'],
    ['module.exports = function () {}', 'default'],
    ['module.exports = { a() {}, b: () => {}, c: memo(() => {}), repo: { find() {} } }', 'a b c repo.find'],
    ['var exports = module.exports = { a() {} }; exports.b = function () {}', 'a b'],
    ['var exports = module.exports = function create() {}; exports.b = () => {}', 'create b'],
    ['var app = exports = module.exports = {}; app.init = function () {}', 'app.init'],
    ['const users = {}; users.remove = async () => {}; users["list"] = guard(() => {})', 'users.remove users.list'],
    ['export = { a() {} }', 'a'],
    [
      'const repo = { a() {}, get b() {}, set b(v) {}, c: () => {}, [d]() {}, e: 1 }',
      'repo.a repo.b repo.b repo.c repo.[d]',
    ],
    ['export const repo = Object.freeze({ find() {} }); export default { fetch() {} }', 'repo.find default.fetch'],
    [`${IMPORT} const A = memo(weave([], () => {})), repo = { find: weave([], () => {}) }`, 'A repo.find'],
  ])('%s', (source, names) => {
    expect(matched(source).join(' ')).toBe(names);
  });

  test.each([
    'const a = memo(forwardRef(() => {})), b = [() => {}], c = (() => {})(), d = new Promise(() => {})',
    'const a = { nested: { find() {} }, made: make(() => {}) }',
    'const { a } = { a() {} }; run(() => {}); A.prototype.m = function () {}',
    '{ function a() {} } if (flag) exports.b = () => {}',
    'const a = {}; a.nested = { find() {} }; a.nested.save = () => {}; window.onload = () => {}',
    'declare function a(): void; class A { m() {} }',
    'import { defineAspect } from "babel-plugin-aspects/runtime"; export const A = defineAspect({ onEntry() {} })',
  ])('not %s', (source) => {
    expect(matched(source)).toEqual([]);
  });

  test('patterns choose by name, and a member of an object by both names', () => {
    const source = 'function find() {} function save() {} const repo = { find() {}, save() {} }';
    expect(matched(source, { functions: 'find' })).toEqual(['find']);
    expect(matched(source, { functions: ['repo.*', '!*.save'] })).toEqual(['repo.find']);
    expect(matched(source, { functions: { regex: 'save$' } })).toEqual(['save', 'repo.save']);
  });

  test('classes are matched only if the pointcut speaks of them, and functions too', () => {
    const source = 'function f() {} class A { m() {} }';
    expect(matched(source, { classes: '*' })).toEqual(['f', 'A.m']);
    expect(matched(source, { functions: undefined })).toEqual(['A.m']);
  });

  test.each([
    'export function a() {}',
    'function a() {} export { a as b }',
    'const a = () => {}; export default a',
    'function a() {} const b = a; export default memo(b)',
    'function a() {} export const GET = withUser(a)',
    'function a() {} module.exports = { b: a }',
    'function a() {} exports.b = a',
    'function a() {} export = a',
    'function a() {} export const GET = withUser(withLog(a))',
    'function a() {} export const api = { users: { list: cached(a) } }',
    'function a() {} export default [{ handler: a }]',
    'function a() {} export const b = a.bind(null)',
    'function a() {} const all = { a }; module.exports = { ...all }',
    'function a() {} Object.assign(module.exports, { a })',
    'const a = module.exports = () => {}',
    'function a() {} const service = {}; service.b = a; export default service',
    'function a() {} export const Card = styled(); Card.Header = a',
    'function a() {} export const Card = styled(); Object.assign(Card, { a })',
    'function a() {} module.exports.users.find = a',
    'function a() {} Object.defineProperty(exports, "a", { value: a })',
    'export let a; a = () => {}',
  ])('exported: %s', (source) => {
    expect(matched(`function hidden() {} const inner = { m() {} }; ${source}`, { exported: true })).toEqual(['a']);
  });

  test.each([
    'export const find = repo.find',
    'export const { find } = repo',
    'const { find: one } = repo; exports.one = one',
  ])('exported, of an object, only the member that is: %s', (source) => {
    expect(matched(`const repo = { find() {}, save() {} }; ${source}`, { exported: true })).toEqual(['repo.find']);
  });

  test('exported, of members that are assigned, those of an object that is', () => {
    const source = 'const exports = {}, users = {}; exports.a = () => {}; users.b = () => {}; module.exports = users';
    expect(matched(source, { exported: true })).toEqual(['users.b']);
  });

  test('exported leaves out what only shares a name with an export', () => {
    expect(
      matched('function a() {} export { a } from "other"; export const b = () => a()', { exported: true }),
    ).toEqual(['b']);
  });

  test.each([
    [
      'const Cart = memo(forwardRef(() => {}))',
      'Cart',
      /input\.ts:1: .* skips Cart, because its function stands too deep/,
    ],
    ['const repo = { find: cached(() => {}) }', 'repo.find', /skips repo\.find, because its function stands too deep/],
    ['const api = { users: { list() {} } }', 'api.users.list', /skips api\.users\.list, because its function/],
    ['const repo = { find() {} }', 'repo', /skips repo, because it is an object\. Write 'repo\.\*'/],
    ['const Cart = memo(() => {}), other = [() => {}]', 'Cart'],
    ['const Cart = 1', 'Cart'],
  ])('%s, named as %s, warns %p', (source, functions, ...messages) => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    matched(source, { functions });
    expect(warn.mock.calls.flat()).toEqual(messages.map((message) => expect.stringMatching(message)));
    warn.mockRestore();
  });

  test('the metadata has each line and pointcut', () => {
    const { metadata } = compile('function a() {}\nconst repo = {\nget b() {} }', {
      pointcuts: [{}, { aspect: 'Y', functions: 'a' }],
    });
    expect(metadata.aspects).toMatchObject([
      { name: 'a', className: '', kind: 'function', line: 1, pointcuts: ['./aspects#X', './aspects#Y'] },
      { name: 'b', className: 'repo', kind: 'getter', line: 3, pointcuts: ['./aspects#X'] },
    ]);
  });
});

describe.each(MODES.filter(({ decorators }) => decorators !== 'legacy'))('$title', (mode) => {
  const run = (source, scope, settings) => runWith(source, scope, { ...mode, ...settings });

  test('calls inside the module are advised, also those above the declaration', () => {
    const { Spy, seen } = createSpy();
    const { early } = run(
      `export const early = outer(2);
      function outer(n) { return fact(n) }
      export function fact(n) { return n ? n * fact(n - 1) : 1 }`,
      { X: Spy },
      { pointcuts: [{ exported: true }] },
    );
    expect([early, seen.entries]).toEqual([2, [{ n: 2 }, { n: 1 }, { n: 0 }]]);
  });

  test('a member that is assigned to an object keeps its this, and has the name of that object', () => {
    const X = defineAspect({
      around: ({ member, parameters }, proceed) => [labelOf(member), { ...parameters }, proceed()],
    });
    const { users } = run('export const users = { n: 1 }; users.add = function (by) { return this.n + by }', { X });
    expect([users.add(2), users.add.name]).toEqual([['users.add', { by: 2 }, 3], '']);
  });

  test.each([
    ['export function f(a, b = 1) {}', 'f', 'f'],
    ['export const f = (a, b = 1) => {}', 'f', 'f'],
    ['export const g = 1, f = (a) => {}', 'f', 'f'],
    ['export const f = function own(a) {}', 'f', 'own'],
    ['export default function (a) {}', 'default', 'default'],
    ['export default (a) => {}', 'default', 'default'],
    ['export const f = ((x) => x)(function own(a) {})', 'f', 'own'],
    ['exports.f = (a) => {}', 'f', ''],
    ['module.exports = { f(a) {} }', 'f', 'f'],
    ['exports.g = () => {}, exports.f = (a) => {}', 'f', ''],
    ['exports.f ??= (a) => {}', 'f', ''],
    ['export let f; f ||= (a) => {}', 'f', 'f'],
    ['export const f = (0, function own(a) {})', 'f', 'own'],
    ['export const f = Object?.(function own(a) {})', 'f', 'own'],
    ['(module as any).exports.f = (a) => {}', 'f', ''],
  ])('%s keeps its name and length, and aspectsOf knows it', (source, key, name) => {
    const fn = run(source, { X: Through })[key];
    expect([fn.name, fn.length]).toEqual([name, 1]);
    expect(aspectsOf(fn)).toMatchObject([{ member: { name: key, kind: 'function' }, aspects: [Through] }]);
  });

  test('a stopped call gets the default of the declared type', async () => {
    const { a, b, c, repo } = run(
      `export function a(x: string): number; export function a(x: number): number; export function a(x): number { return 1 }
      export const b: () => string = () => 'b';
      export const c = (): Promise<boolean> => Promise.resolve(true);
      export const repo = { all(): number[] { return [1] } };`,
      { X: Stop },
    );
    expect([a(1), b(), await c(), repo.all()]).toEqual([0, '', false, []]);
  });

  describe.each([
    ['entry and exit', createSpy().Spy],
    ['around', Through],
  ])('under %s', (_, X) => {
    test('this and arguments are kept', () => {
      const { f } = run('export function f(a, b = 2) { return [this, [...arguments], a, b] }', { X });
      expect(f.call('self', 1, undefined, 3)).toEqual(['self', [1, undefined, 3], 1, 2]);
    });

    test.each(['() => {}', '(function () {}) as any'])('a returned %s stays anonymous', (value) => {
      expect(run(`export function make() { return ${value} }`, { X }).make().name).toBe('');
    });

    test('a returned class has the name that it has unwoven', () => {
      const source = 'export const make = () => class {}';
      expect(run(source, { X }).make().name).toBe(run(source, {}, { pointcuts: [] }).make().name);
    });

    test('new and new.target are kept', () => {
      const { Point, Boxed } = run(
        `export function Point(x) { if (!new.target) return new Point(x); this.x = x; this.made = (() => new.target)() }
        export function Boxed() { return [new.target === Boxed] }`,
        { X },
      );
      class Sub extends Point {}
      expect([new Point(1), Point(2), new Sub(3)].map(({ x, made }) => [x, made])).toEqual([
        [1, Point],
        [2, Point],
        [3, Sub],
      ]);
      expect([new Boxed(), Boxed()]).toEqual([[true], [false]]);
    });

    test("an object's methods and accessors keep super and this", async () => {
      const { repo } = run(
        `const key = Symbol('key');
        export const repo = {
          __proto__: { find(id) { return this.prefix + id } },
          prefix: 'row ',
          find(id) { return super.find(id) + '!' },
          async later(id) { return this.find(id) },
          get size() { return this.count },
          set size(count) { this.count = count },
          [key]: () => 'computed',
          computed() { return this[key]() },
        }`,
        { X },
      );
      repo.size = 4;
      expect([repo.find(1), await repo.later(2), repo.size, repo.computed()]).toEqual([
        'row 1!',
        'row 2!',
        4,
        'computed',
      ]);
    });

    test('a function stays itself when its variable is given another', () => {
      const source = `
        const firstF = f; f = () => 'second'; function f() { return 'f' }
        let g = () => 'g'; const firstG = g; g = null;
        export const repo = { m() { return 'm' } }; const firstM = repo.m; repo.m = null;
        export const all = [firstF(), f(), firstG(), firstM()];`;
      expect(run(source, { X }).all).toEqual(['f', 'second', 'g', 'm']);
    });
  });

  test('a member of an object is described as one of a class is', () => {
    const { Spy, seen } = createSpy();
    const { repo } = run('export const repo = { find(id) {}, set size(n) {}, ["a" + 1]: () => {} }', { X: Spy });
    repo.find(1);
    repo.size = 2;
    repo.a1();
    expect(seen.calls.map(({ member, target }) => [member.className, member.name, member.kind, target])).toEqual([
      ['repo', 'find', 'method', repo],
      ['repo', 'size', 'setter', repo],
      ['repo', 'a1', 'method', undefined],
    ]);
    expect(seen.entries).toEqual([{ id: 1 }, { value: 2 }, {}]);
  });

  test('generators are advised', () => {
    const { Spy, seen } = createSpy();
    const { count } = run('export function* count(n) { yield n; return 2 }', { X: Spy });
    expect([[...count(1)], seen.exits]).toEqual([[1], [2]]);
  });
});

test('around on a generator is an error when the module loads', () => {
  expect(() => runWith('export function* count() {}', { X: Through })).toThrow(
    /cannot advise the generator count\. .*"functions"/,
  );
});

test('a function that is declared to return a promise waits for an async guard', async () => {
  const X = defineAspect({ onEntry: async ({ parameters }) => (await wait(), parameters.id > 0) });
  const { find, repo } = runWith(
    `export function find(id): Promise<number> { return Promise.resolve(id) }
    export const repo = { find(id): Promise<number> { return Promise.resolve(id) } }`,
    { X },
  );
  expect(await Promise.all([find(1), find(-1), repo.find(2), repo.find(-2)])).toEqual([1, 0, 2, 0]);
});

test('what an aspect requires is checked when the module loads', () => {
  const X = defineAspect({ name: 'Limit', requires: ['amount'], onEntry() {} });
  expect(() => runWith('export function pay(sum) {}', { X })).toThrow(/amount[^]*sum/);
});

describe('sloppy code', () => {
  const run = (source, X) => runWith(source, { X }, { flow: true });

  test.each([
    ['function f(a) { arguments[0] = 5; return a } return f(1)', 5],
    ['function f(a) { a = 5; return arguments[0] } return f(1)', 5],
    ['function f(a, b) { b = 5; return arguments.length + arguments[0] } return f(1)', 2],
    ['function f(a) { "use strict"; a = 5; return [this, arguments[0]] } return f(1)', [undefined, 1]],
    ['function f() { return 1 } function f() { return 2 } return f()', 2],
    ['function f() { return typeof this } return f.call(1)', 'object'],
    ['return eval("f()"); function f() { return 1 }', 1],
  ])('%s', (source, expected) => {
    const { Spy, seen } = createSpy();
    expect([run(source, Spy), run(source, Through), seen.entries.length]).toEqual([expected, expected, 1]);
  });
});

test('a member that is overwritten in its literal lends its aspects to no other function', () => {
  const plain = () => 'plain';
  const { repo } = runWith('export const repo = { a() {}, b() {}, c() {}, ...{ a: plain }, ...null, b: plain }', {
    X: Stop,
    plain,
  });
  expect([repo.a(), repo.b(), aspectsOf(repo.c).length]).toEqual(['plain', 'plain', 1]);
  expect(aspectsOf(Object.assign(plain, { prototype: {} }))).toEqual([]);
});

test('the aspect is required after the requires that lead a CommonJS file', () => {
  const { code } = compile('require("polyfill"); const db = require("db"); exports.f = f; function f() {}');
  const steps = [];
  const exports = new Proxy({}, { set: (_, key) => steps.push(`exports.${key}`) });
  const require = (source) => (steps.push(source), source.endsWith('/runtime') ? runtime : { X: Through });
  load(code, { require, exports });
  expect(steps.slice(1)).toEqual(['polyfill', 'db', './aspects.js', 'exports.f']);
});

describe('a function that is given to weave as well', () => {
  test.each([
    'export const f = weave([Own, X], () => {})',
    'export function f() {} weave([Own, X], f)',
    'export const f = ((x) => x)(weave([Own, X], () => {}))',
    'const repo = { f: weave([Own, X], () => {}) }; export const { f } = repo',
    'exports.f = weave([Own, X], () => {})',
    'function f() {} exports.f = weave([Own, X], f)',
  ])("has the pointcut's aspects first, and each once: %s", (source) => {
    const log = [];
    const scope = { X: logging(log, 'pointcut'), Own: logging(log, 'own') };
    runWith((source.includes('exports') ? REQUIRE : IMPORT) + source, scope).f();
    expect(log).toEqual(['entry pointcut', 'entry own', 'exit pointcut', 'exit own']);
  });

  test('may get its aspects from a function that a pointcut reaches', () => {
    const source = `${IMPORT} export function f(): number { return 1 } weave([make()], f); function make() { return Stop }`;
    expect(runWith(source, { X: Through, Stop }).f()).toBe(0);
  });

  test('is warned of a without that exempts nothing', () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    runWith(`${IMPORT} export const f = weave([without(Through)], () => 1)`, { X: Stop, Through });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('f: without(Through) exempts nothing')]]);
    warn.mockRestore();
  });

  test('is exempted by without', () => {
    const { f, g } = runWith(`${IMPORT} export const f = weave([without(X)], () => 1), g = () => 1`, { X: Stop });
    expect([f(), g()]).toEqual([1, undefined]);
  });
});

describe('woven code', () => {
  const alone = (source, pointcuts) => compile(source, { alone: true, pointcuts }).code;
  const on = (functions, aspect) => ({ aspect, functions });

  test('is not woven again', () => {
    const source = `${IMPORT} export function a(x) {} const b = memo(() => {}), repo = { m() {} }; weave([X], a); [weave([X], () => {})]`;
    const once = alone(source, [on('*')]);
    expect(once.match(/finally/g)).toHaveLength(4);
    expect(alone(once, [on('*')])).toBe(once);
  });

  test('refuses a pointcut that it lacks, unless that matches only what the plugin wrote', () => {
    const once = alone(`${IMPORT} export function a() {} weave([X], a)`, []);
    expect(() => alone(once, [on('a', 'Y')])).toThrow(/aspects#Y" matches code that is woven already/);
    expect(alone(once, [on('!a', 'Y')])).toBe(once);
  });

  test('keeps each comment with its statement', () => {
    const code = alone(
      'function a() {}\n/** Of b. */\nconst b = wrap(() => {}); // Also of b.\n/** Of c. */\nconst c = 1',
      [on('*')],
    );
    expect(code).toMatch(/Of b\. \*\/\nconst b = [^]*Also of b\.\n\/\*\* Of c\. \*\/\nconst c/);
  });
});

test('in development, the hooks of a function are named outside its frame for Fast Refresh, and not called', () => {
  const source = 'export function C() { const [a] = useState(1); lib.useThing(() => useInner()); return a }';
  const { code } = compile(source, { envName: 'development' });
  expect(code).toContain('false && [useState("[a] = useState(1); useThing()"), lib.useThing()];');
  expect(compile(source, { envName: 'production' }).code).not.toContain('false &&');
  const [useState, useThing] = [jest.fn(() => [2]), jest.fn()];
  expect(load(code, { X: Through, useState, lib: { useThing } }).C()).toBe(2);
  expect([useState.mock.calls.length, useThing.mock.calls.length]).toEqual([1, 1]);
});

test("coverage counts the source's statements, functions and branches, and none of ours", () => {
  const source = `${IMPORT}
    export function a(n = 1) { if (new.target) return useThing(); return 2 }
    export const b = memo(() => 1), repo = { find() { return 1 }, ...more };
    export const c = weave([X], (n): number => n);
    export default function () {}`;
  const count = (settings) => {
    let counts;
    const onCover = (_, { statementMap, fnMap, branchMap }) => {
      counts = [statementMap, fnMap, branchMap].map((map) => Object.keys(map).length);
    };
    compile(source, { plugins: [['istanbul', { onCover, cwd: '/' }]], ...settings });
    return counts;
  };
  expect(count({})).toEqual(count({ woven: false }));
});

test('a function that declares a function called arguments sees that one', () => {
  const source = 'function f() { return typeof arguments; function arguments() {} } exports.f = f;';
  for (const X of [createSpy().Spy, Through]) expect(runWith(source, { X }, { alone: true }).f()).toBe('function');
});
