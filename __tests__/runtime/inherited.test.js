const babel = require('@babel/core');
const { aspectsOf, defineAspect, nest } = require('babel-plugin-aspects/runtime');
const { collectWarnings, createSpy, logging, Stop, Through } = require('../support/aspects');
const { execute, inEachMode, run, transform } = require('../support/compile');
const { createProject } = require('../support/project');

const warnings = collectWarnings();
const Guard = defineAspect({ name: 'Guard', inherited: true, onEntry: () => false });
const listed = (type, options) =>
  aspectsOf(type, options).map(
    ({ member, aspects }) =>
      `${member.static ? 'static ' : ''}${member.kind} ${member.className}.${String(member.name)}: ${aspects.map(({ name }) => name)}`,
  );

inEachMode((run) => {
  test('covers what a class inherits, from any depth, and leaves the base alone', () => {
    const { Root, Roles } = run(
      `class Root { deep() { return 1 } get size() { return 1 } set size(value) { this.stored = value } static make() { return 1 } }
      class Crud extends Root { list() { return 1 } own() { return 1 } }
      @Guard class Roles extends Crud { own() { return 2 } }
      return { Root, Roles }`,
      { Guard },
    );
    const [roles, root] = [new Roles(), new Root()];
    roles.size = root.size = 5;
    expect([roles.deep(), roles.list(), roles.own(), roles.size, roles.stored, Roles.make()]).toEqual(
      Array(6).fill(undefined),
    );
    expect([root.deep(), root.size, root.stored, Root.make(), String(roles)]).toEqual([1, 1, 5, 1, '[object Object]']);
    expect([Object.keys(Roles.prototype), aspectsOf(Root), warnings]).toEqual([[], [], []]);
  });

  test('is in place before a static initialiser can bind a method', () => {
    const source = `class Crud { constructor() { this.list = this.list.bind(this) } list() { return 1 } }
      @Guard class Roles extends Crud { static shared = new this() } return Roles.shared.list() ?? 'refused'`;
    expect(run(source, { Guard })).toBe('refused');
  });

  test('comes through a composed decorator and a nest, whose other layers stay out', () => {
    const log = [];
    const Watch = defineAspect({ name: 'Watch', inherited: true, onEntry: () => void log.push('watch') });
    const X = nest([logging(log, 'plain'), Guard]);
    const source = 'class Base { m() { return 1 } } @composed @Watch class A extends Base {} return [new A().m()]';
    expect(run(source, { Watch, composed: (...args) => X(...args) })).toEqual([undefined]);
    expect(log).toEqual(['watch']);
  });
});

test('parameters have their names, and stops their defaults, where the base was woven', async () => {
  const { Spy, seen } = createSpy({ inherited: true });
  const source = `
    class Base {
      @Through named(to, ...notes): number { return notes.length }
      @Through pattern({ id }, flag) {}
      @Through declared(): Promise<string[]> { return Promise.resolve(['row']) }
      plain(to) { return arguments.length }
    }
    @X class A extends Base {} return new A()`;
  const a = run(source, { X: Spy, Through });
  expect([a.named('a', 1, 2), a.pattern({ id: 1 }, true), a.plain('a', 'b')]).toEqual([2, undefined, 2]);
  expect(seen.entries).toEqual([
    { to: 'a', notes: [1, 2] },
    { arg0: { id: 1 }, arg1: true },
    { arg0: 'a', arg1: 'b' },
  ]);
  const refused = run(source, { X: Guard, Through });
  expect([refused.named(), await refused.declared()]).toEqual([0, []]);
  const Limit = defineAspect({ name: 'Limit', inherited: true, requires: ['to'], onEntry() {} });
  expect(() => run('class B { plain(to) {} } @Limit class A extends B {}', { Limit })).toThrow(
    /A\.plain has none with a name.*where the base class was woven/,
  );
});

test('keeps what an inherited method is: async, a generator, its name, its properties and later patches', async () => {
  const { Spy, seen } = createSpy({ inherited: true });
  class Base {
    #secret = 1;
    async load(id, page) {
      return [this.#secret, id, page];
    }
    *items() {
      yield 1;
    }
  }
  Base.prototype.load.route = '/load';
  const a = run('@Spy class A extends Base {} return new A()', { Spy, Base });
  expect([a.load.name, a.load.length, a.load.route, await a.load(2, 3), [...a.items()]]).toEqual([
    'load',
    2,
    '/load',
    [1, 2, 3],
    [1],
  ]);
  Base.prototype.load = async () => 'patched';
  await a.load();
  expect(seen.exits).toEqual([[1, 2, 3], undefined, 'patched']);
});

test('runs once where the base has it too, and honours what the base says of a member', () => {
  const { Spy, seen } = createSpy({ inherited: true });
  const source = `@Spy class Base { m() {} @without(Spy) open() {} @Through private hidden() {} }
    @Spy class A extends Base {} const a = new A(); a.m(), a.open(), a.hidden()`;
  run(source, { Spy, Through });
  expect([seen.names, warnings]).toEqual([['m'], []]);
});

test("an inherited cache gets ahead of the base's guard only with a warning, and not if the class has the guard too", () => {
  const Admin = defineAspect({ name: 'Admin', inherited: true, onEntry: ({ target }) => !!target.isAdmin });
  const Cache = defineAspect({ name: 'Cache', inherited: true, around: () => 'cached' });
  const asGuest = (decorators) =>
    run(`@Admin class Base { m() {} } ${decorators} class A extends Base {} return [new A().m()]`, { Admin, Cache });
  expect([asGuest('@Cache @Admin'), warnings]).toEqual([[undefined], []]);
  asGuest('@Cache');
  expect(warnings).toEqual([expect.stringMatching(/A\.m: Cache runs outside Admin of the base class/)]);
});

test('warns of a field, which it cannot cover', () => {
  run('class Base { @Through handle = () => {}; m() {} } @Guard class A extends Base {}', { Guard, Through });
  expect(warnings).toEqual([expect.stringMatching(/A: Guard cannot cover the inherited field handle/)]);
});

test('is refused by code that an older plugin compiled', () => {
  const { code } = transform('class Base { m() {} } @Guard class A extends Base {}');
  const older = code.replace(/^_inherit\(.*$/m, '');
  expect(older).not.toBe(code);
  expect(() => execute(older, { Guard })).toThrow(/Guard is on code that uses an older release/);
});

describe('from a pointcut', () => {
  const ASPECT = `import { defineAspect } from 'babel-plugin-aspects/runtime';
    export const Guard = defineAspect({ inherited: true, onEntry: () => false });
    export const Plain = defineAspect({ onEntry: () => false });`;

  function runWith(pointcut, source, aspectImports = '') {
    const project = createProject({ 'package.json': '{ "type": "module" }', 'guard.js': aspectImports + ASPECT });
    const plugins = [
      [require.resolve('babel-plugin-aspects'), { pointcuts: [{ aspect: './guard#Guard', ...pointcut }] }],
    ];
    project.write(
      'main.js',
      babel.transformSync(source, { cwd: project.folder, filename: 'main.js', configFile: false, plugins }).code,
    );
    return project.node(
      '--import',
      'data:text/javascript,console.warn = console.log',
      aspectImports ? 'guard.js' : 'main.js',
    );
  }

  const SOURCE = `const Crud = Object.assign(function () {}, { prototype: { list: () => 'list', remove: () => 'remove' } });
    class Roles extends Crud {}
    console.log(new Roles().list(), new Roles().remove());`;

  test.each([
    [{}, 'undefined undefined'],
    [{ extends: 'Crud', members: ['*', '!list'] }, 'list undefined'],
    [{ classes: 'Roles', members: 'l*' }, 'undefined remove'],
    [{ extends: 'Other' }, 'list remove'],
    [{ aspect: './guard#Plain' }, 'list remove'],
  ])('%j', (pointcut, output) => {
    expect(runWith(pointcut, SOURCE)).toBe(output);
  });

  test('an import cycle is a warning, and only if the aspect is inherited', () => {
    expect(runWith({}, SOURCE, 'import "./main.js";')).toMatch(
      /Roles: The pointcut "\.\/guard#Guard" does not cover.*import cycle/,
    );
    expect(runWith({ aspect: './guard#Plain' }, SOURCE, 'import "./main.js";')).toBe('list remove');
  });
});

describe('aspectsOf', () => {
  const SOURCE = `class Crud { list() {} @Through remove() {} get size() {} static make() {} static Inner = class {} }
    @X class Roles extends Crud { own() {} @without() open() {} @Through #secret() {} #helper() {} } return Roles`;

  test('with all lists what has no aspect, so that a test of every endpoint can fail', () => {
    expect(listed(run(SOURCE, { X: Stop, Through }), { all: true })).toEqual([
      'method Roles.own: Stop',
      'method Roles.open: ',
      'method Roles.#secret: Through',
      'method Crud.remove: Through',
      'method Crud.list: ',
      'getter Crud.size: ',
      'static method Crud.make: ',
    ]);
  });

  test('with all lists the function fields of a woven class, one that hides a guarded method too', () => {
    const source = `class Base { @Stop hidden() {} }
      class A extends Base { @Stop m() {} open = () => {}; hidden = () => 1; private own = () => {}; data = 1 } return A`;
    const A = run(source, { Stop });
    expect(listed(A, { all: true })).toEqual(['method A.m: Stop', 'method A.open: ', 'method A.hidden: ']);
    expect([listed(A), new A().hidden()]).toEqual([['method A.m: Stop'], 1]);
  });

  test('lists an inherited aspect ahead of those of the base, for subclasses too', () => {
    const Roles = run(SOURCE, { X: Guard, Through });
    expect(listed(class extends Roles {})).toEqual([
      'method Roles.own: Guard',
      'method Roles.#secret: Through',
      'method Roles.list: Guard',
      'method Roles.remove: Guard,Through',
      'getter Roles.size: Guard',
      'static method Roles.make: Guard',
    ]);
  });

  test('serves a woven function, and with all does not let an unwoven one pass', () => {
    const source =
      'import { weave } from "babel-plugin-aspects/runtime"; export const a = weave([Stop], () => {}), b = weave([Stop], function () {})';
    expect(Object.values(run(source, { Stop })).map((fn) => listed(fn, { all: true }))).toEqual([
      ['function .a: Stop'],
      ['function .b: Stop'],
    ]);
    const plain = () => {};
    expect([listed(plain), listed(plain, { all: true })]).toEqual([[], ['function .plain: ']]);
  });

  test('refuses an option that it does not know, and can be given to map', () => {
    expect(() => aspectsOf(Map, { al: true })).toThrow(/only option of aspectsOf is \{ all: true \}/);
    expect(() => aspectsOf(Map, true)).toThrow(/only option/);
    expect([Map, Set].map(aspectsOf)).toEqual([[], []]);
  });
});

test('a constructor in a static field of the base still constructs', () => {
  const { Readable } = require('node:stream');
  const { Base, Sub } = run(
    `class Base extends Readable { static Event = function (n) { this.n = n }; static create = function () { return 1 } }
    @Guard class Sub extends Base {}
    return { Base, Sub }`,
    { Guard, Readable },
  );
  const event = new Sub.Event(1);
  expect([event.n, event instanceof Base.Event, event instanceof Sub.Event]).toEqual([1, true, true]);
  expect(Sub.Readable).toBe(Readable);
  expect(Sub.create()).toBeUndefined();
});

test("a setting on an aspect's instance, or among the hooks of forMember, is a warning", () => {
  class Limit {
    requires = ['amount'];
    inherited = true;
    onEntry() {}
  }
  const Each = defineAspect({ name: 'Each', forMember: () => ({ requires: ['amount'], onEntry() {} }) });
  run('class A { @Limit @Each pay(sum) {} } new A().pay()', { Limit: defineAspect(Limit), Each });
  expect(warnings.splice(0)).toEqual([
    expect.stringMatching(/A\.pay: "requires" has no effect here\. Put it on Each itself/),
    expect.stringMatching(/Limit: "requires" has no effect here\. Make it static/),
    expect.stringMatching(/Limit: "inherited" has no effect here\. Make it static/),
  ]);
});
