const { aspectsOf, defineAspect } = require('babel-plugin-aspects/runtime');
const { collectWarnings, createSpy, Stop, Through } = require('../support/aspects');
const { execute } = require('../support/compile');
const { compile, IMPORT, load, REQUIRE } = require('../support/functions');
const { createProject } = require('../support/project');

const warnings = collectWarnings();
const labelOf = ({ className, name }) => (className ? `${className}.${name}` : name);
const nested = (source, pointcut, settings = { alone: true, flow: true }) =>
  compile(source, { pointcuts: [{ include: ['nested'], ...pointcut }], ...settings });
const matched = (source, pointcut) => nested(source, pointcut).metadata.aspects.map(labelOf);

describe('names', () => {
  test.each([
    ['function a() {} const b = () => {}; let c; c = function () {};', 'a b c'],
    ['if (x) { function a() {} } switch (x) { case 1: function b() {} }', 'a b'],
    ['const a = x ? () => {} : y || function () {};', 'a a'],
    ['const { a = () => {} } = x; ((b = () => {}) => {})();', 'a b'],
    ['req.get = req.header = function header() {};', 'req.get'],
    ['A.prototype.save = function () {}; A.find = () => {}; this.own = () => {};', 'A.save A.find own'],
    ['A.prototype = { save() {} }; Object.assign(B.prototype, { load() {} });', 'A.save B.load'],
    ['const api = Object.freeze({ a() {}, get b() {}, c: () => {}, [k]() {} });', 'api.a api.b api.c api.[k]'],
    ['store({ actions: { add() {} } }); return { open() {} };', 'actions.add open'],
    ['exports.a = () => {}; app.use(function logger() {}); return function next() {};', 'a logger next'],
    ['function a() {} function a() {} use({ b() {}, b() {}, __proto__: function () {} });', 'a b'],
    ['items.map((item) => item); const total = sum(() => 1); return () => {};', ''],
    ['class A { m() { const a = () => {} } field = () => {}; static named = function b() {} }', 'a'],
  ])('%s', (body, labels) => {
    expect(matched(`run(() => { ${body} });`).join(' ')).toBe(labels);
  });

  test('a pattern may use any name that the function is assigned to', () => {
    const source = 'var req = Object.create(x); req.get = req.header = function () {}; A.prototype.save = () => {};';
    expect(matched(source, { functions: ['req.header', 'A.prototype.save'] })).toEqual(['req.get', 'A.save']);
    expect(matched(source, { functions: ['*', '!req.header'] })).toEqual(['A.save']);
  });

  test("what is inside an aspect's definition stays out", () => {
    const source = `import { defineAspect, nest, weave } from 'babel-plugin-aspects/runtime';
      run(() => {
        defineAspect({ onEntry() { function helper() {} } });
        nest([{ onExit() {} }]);
        const load = weave([{ onError() {} }], () => {});
      });`;
    expect(matched(source)).toEqual(['load']);
  });

  test('a getter that Node reads exports from stays as it is written', () => {
    expect(matched('Object.defineProperty(exports, "a", { get: function () { return m.a } });')).toEqual([]);
  });

  test('without include, a pattern that names one gets a warning with the key', () => {
    compile('const store = { actions: { add() {} } };', { pointcuts: [{ functions: 'store.actions.add' }] });
    expect(warnings).toEqual([expect.stringContaining(`Add 'nested' to "include"`)]);
  });

  test.each([
    [{ include: ['inner'] }, /takes 'nested', 'private' and 'constructors', not 'inner'/],
    [{ include: 'nested', functions: undefined }, /Add functions: '\*'/],
    [{ include: 'nested', exported: true }, /Remove one of the two/],
    [{ include: ['private'] }, /Add classes: '\*'/],
  ])('%j is an error', (pointcut, message) => {
    expect(() => nested('', pointcut)).toThrow(message);
  });
});

// Each is the body of a function. The engine itself says what it should return.
const BODIES = {
  'hoisting in a function and a block': `
    const early = a(); function a() { return 1 }
    { const inner = b(); function b() { return 2 } return [early, inner] }`,
  'hoisting in a switch': `
    const seen = [];
    for (const x of [1, 2, 3]) switch (x) { default: seen.push(a()); break; case 1: seen.push(a()); break; case 2: function a() { return x } }
    switch (0) { default: seen.push(b()); function b() { return 'b' } }
    return seen;`,
  'closures made in loops': `
    const made = [];
    for (let i = 0; i < 2; i++) { function a() { return i } var b = () => i; made.push(a, b, { c() { return i } }.c) }
    for (const i of [2, 3]) made.push(function d() { return i });
    for (let i = 4, e; (e = () => i), i < 6; i++) made.push(e);
    let j = 0; while (made.push(((k) => ({ f: () => k }))(j).f) && ++j < 2);
    return made.map((fn) => fn());`,
  'closures made in parameters and fields': `
    const make = (n, read = () => n) => read;
    let count = 0;
    class A { id = count++; api = { read: () => this.id } }
    return [make(1), make(2), new A().api.read, new A().api.read].map((fn) => fn());`,
  'recursion by name': `
    function a(n) { return n ? n * a(n - 1) : 1 }
    const b = function inner(n) { return n ? n + inner(n - 1) : 0 };
    const c = { down(n) { return n ? c.down(n - 1) : 'end' } };
    return [a(4), b(4), c.down(3)];`,
  'a name that is shadowed or assigned again': `
    function a(a) { return a }
    function b() { b = () => 'later'; return 'first' }
    const first = b, c = { m() { return 1 } }, m = c.m; c.m = () => 2;
    return [a(1), b(), b(), first(), m()];`,
  'name and length': `
    function a(x, y = 1) {}
    const b = (x) => {}, c = function (x, y) {}, d = true ? () => {} : 0, key = Symbol('key');
    let e; e = async (...rest) => {};
    const { f = (x) => {} } = {}, o = { g(x) {}, h: () => {}, [key]: () => {}, ['i' + 1]() {} };
    o.j = function (x) {};
    return [a, b, c, d, e, f, o.g, o.h, o[key], o.i1, o.j].map((fn) => [fn.name, fn.length, Reflect.ownKeys(fn)]);`,
  'new.target, this and arguments': `
    function Point(x) { if (!new.target) return 'called'; const read = () => [new.target.name, this.x, arguments.length]; this.x = x; this.seen = read() }
    function alias(x) { x = 2; return arguments[0] }
    return [Point(1), new Point(2, 3).seen, alias(1)];`,
  'accessors and super': `
    const make = (n) => ({ __proto__: { base: () => n }, get v() { return n }, set v(x) { n = x }, base() { return super.base() + 1 } });
    const [a, b] = [make(1), make(10)]; a.v = 5;
    return [a.v, b.v, a.base(), b.base()];`,
  'members that a spread or a computed key replaces': `
    let asked = 0;
    const key = { toString: () => (asked++, 'b') }, other = () => 'other';
    const make = (rest) => ({ a() { return 'a' }, b() { return 'b' }, [key]() { return 'key' }, [key + 1]() {}, b1: 0, ...rest });
    return [make({ a: other }).a(), make({ a: other }).b(), make(null).a(), make({ a: 1 }).a, make().b1, asked];`,
  'a yield inside the literal': `
    function* make() { return { first() { return n }, given: yield } }
    let n = 1; const [a, b] = [make(), make()]; a.next(); b.next();
    return [a.next(2).value, b.next(3).value].map((o) => o.first() + o.given);`,
};

describe.each(Object.entries(BODIES))('%s', (_, body) => {
  test.each(['', '"use strict";'])('is kept %s', (directive) => {
    const source = `${directive} exports.run = function () { ${body} };`;
    const expected = execute(source).run();
    const { code } = nested(source);
    const { Spy, seen } = createSpy();
    const Twice = defineAspect({
      forMember: ({ generator, name }) =>
        !generator && { around: (_, proceed) => (name === 'read' && proceed(), proceed()) },
    });
    for (const X of [Spy, Twice]) expect(load(code, { X }).run()).toEqual(expected);
    expect(seen.names).toContain('run');
    expect(seen.exits).toHaveLength(seen.entries.length);
  });
});

test('closures in loops survive compiling to ES5', () => {
  const source = `exports.run = function () { ${BODIES['closures made in loops']} };`;
  expect(load(nested(source, {}, { es5: true }).code, { X: Through }).run()).toEqual(execute(source).run());
});

test('a guard stops every kind of nested function', () => {
  const source = `exports.make = () => {
    function a() { return 1 } const b = () => 1; const o = { c() { return 1 }, get d() { return 1 } }; o.e = () => 1;
    return [a(), b(), o.c(), o.d, o.e(), (function f() { return 1 })()];
  };`;
  const { make } = load(nested(source, { functions: '!make' }).code, { X: Stop });
  expect(make()).toEqual(Array(6).fill(undefined));
});

test('a function is described once, however many closures are made', () => {
  const members = [];
  const X = defineAspect({ forMember: (member) => void members.push(member), onEntry() {} });
  const source = 'exports.make = (n) => { const add = (by) => n + by; return add }; req.get = () => {};';
  const { make } = load(nested(source, { functions: '!make' }).code, { X, req: {} });
  expect([make(1)(2), make(3)(4)]).toEqual([3, 7]);
  expect(members).toMatchObject([{ name: 'get' }, { name: 'add', kind: 'function', parameterNames: ['by'] }]);
  expect(members.map(({ fingerprint }) => fingerprint.endsWith('**'))).toEqual([false, true]);
});

test('aspectsOf knows each closure, and no function that took its place', () => {
  const source = `exports.make = (rest) => ({ a() {}, ...rest });
    exports.A = function () {}; exports.A.prototype.save = function () {};`;
  const { make, A } = load(nested(source).code, { X: Through });
  const listed = (value) => aspectsOf(value).map(({ member, aspects }) => [member.name, ...aspects]);
  expect([listed(make().a), listed(make().a), listed(make({ a() {} }).a)]).toEqual([
    [['a', Through]],
    [['a', Through]],
    [],
  ]);
  expect(listed(A)).toEqual([
    ['A', Through],
    ['save', Through],
  ]);
});

test('weave adds to a pointcut, and without exempts from it', () => {
  const { Spy, seen } = createSpy();
  const source = `${REQUIRE} exports.run = () => {
    function open() { return 'open' } weave([without(X)], open);
    const closed = weave([Spy], () => 'closed');
    return [open(), closed()];
  };`;
  expect(load(nested(source, { functions: '!run' }).code, { X: Stop, Spy }).run()).toEqual(['open', undefined]);
  expect([seen.names, warnings]).toEqual([[], []]);
});

test('a server function keeps the variable of its closure to itself', async () => {
  const source = 'exports.page = (id) => { async function save(n) { "use server"; return id + n } return save };';
  const { code } = nested(source, { functions: 'save' });
  expect(code).toMatch(/"use server";\s+let _saveClosure;/);
  expect(await load(code, { X: Through }).page(1)(2)).toBe(3);
});

test('Node still finds the exports of a CommonJS module that sets them in a block', () => {
  const { code } = nested('if (true) { const a = 1; module.exports = { a, b() { return 2 } } }');
  const project = createProject({
    'aspects.js': 'exports.X = { around: (_, proceed) => proceed() * 10 };',
    'woven.cjs': code,
    'main.mjs': 'import { a, b } from "./woven.cjs"; console.log(a, b());',
  });
  expect(project.node('main.mjs')).toBe('1 20');
});

test('woven code is left as it is', () => {
  const { code } = nested(`${IMPORT} export function a() { function b() {} return { c() {} } }`);
  expect(nested(code).code).toBe(code);
});

test('a dry run lists what nothing reaches, with the key that would', () => {
  const source = `function top() { const inner = () => {}; [].map(() => {}) }
    class A { constructor() {} m() {} #p() {} @X woven() {} }`;
  const unreached = (pointcut) =>
    compile(source, {
      pointcuts: [pointcut],
      caller: { name: 'test', aspectsDryRun: true },
    }).metadata.aspectsUnreached.map((each) => `${labelOf(each)} ${each.key}`);
  expect(unreached({ functions: 'none' })).toEqual([
    'top functions',
    'inner nested',
    'A.constructor constructors',
    'A.m members',
    'A.#p private',
  ]);
  expect(unreached({ functions: 'top', members: '!#p', include: ['nested', 'private', 'constructors'] })).toEqual([
    'inner functions',
    'A.#p members',
  ]);
});
