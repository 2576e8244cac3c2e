const babel = require('@babel/core');
const { createProject } = require('../support/project');

const plugin = require.resolve('babel-plugin-aspects');
const preset = require.resolve('babel-plugin-aspects/preset');

const FILES = {
  'package.json': '{ "type": "module" }',
  'src/audit.js': `
    import { defineAspect } from 'babel-plugin-aspects/runtime';
    class Printer { print(text) { console.log(text) } }
    const printing = (name) => defineAspect({ name, onEntry: ({ member }) => new Printer().print(name + ' ' + member.name) });
    export const Audit = printing('audit'), Own = printing('own'), Whole = printing('whole');
    export const Tenfold = defineAspect({ around: (_, proceed) => proceed() * 10 });
    export const factory = () => Audit;
    export default printing('default');`,
  'src/barrel.js': 'export * from "./middle.js"',
  'src/middle.js': 'import { Audit } from "./audit.js"; export { Audit as Renamed }',
  'src/typed.ts': 'export const Audit: object = {}; export type Only = 1',
  'src/common.cjs':
    'exports.Audit = require("babel-plugin-aspects/runtime").defineAspect({ onEntry() { console.log("common") } })',
};

function setUp(pointcuts, config = { plugins: [[plugin, { pointcuts }]] }) {
  const project = createProject(FILES);
  const compile = (name, source) =>
    babel.transformSync(source, {
      cwd: project.folder,
      filename: name,
      configFile: false,
      highlightCode: false,
      ...config,
    });
  return {
    ...project,
    compile,
    matches: (name, source = 'class A { m() {} }') =>
      compile(name, source).metadata.aspects.map(({ className, name }) => `${className}.${name}`),
    run(source, name = 'src/app/main.js') {
      project.write(name, compile(name, source).code);
      return project.node(name).split('\n');
    },
  };
}

const aspect = './src/audit#Audit';

// Several of these compile files that are not on the disk, which is warned of.
beforeAll(() => jest.spyOn(console, 'warn').mockImplementation(() => {}));

test('applies an aspect with no decorator and no decorators transform', () => {
  const source = `
    import { aspectsOf } from 'babel-plugin-aspects/runtime';
    class A { m() { this.#hidden() } #hidden() {} static s() {} f = () => {} }
    new A().m(), A.s(), new A().f();
    console.log(aspectsOf(A).map(({ member, aspects }) => member.name + ':' + aspects[0].name).join());`;
  const project = setUp([{ aspect }]);
  expect(project.run(source)).toEqual(['audit m', 'audit s', 'audit f', 'm:audit,s:audit,f:audit']);
  expect(project.compile('a.js', source).metadata.aspects[0]).toMatchObject({
    className: 'A',
    name: 'm',
    pointcuts: [aspect],
  });
});

test('carries around, into static initialisers and class expressions too', () => {
  const source =
    'const A = class { static make() { return 1 } static one = this.make(); m() { return 2 } }; console.log(A.name, A.one, new A().m())';
  expect(setUp([{ aspect: './src/audit#Tenfold' }]).run(source)).toEqual(['A 10 20']);
});

test.each(['2023-11', 'legacy'])('comes first in a tie, runs once, and gives way to without (%s)', (decorators) => {
  const pointcuts = [{ aspect: './src/audit#default' }, { aspect }];
  const source = `
    import { without } from 'babel-plugin-aspects/runtime';
    import { Audit, Own, Whole } from '../audit.js';
    @Whole class A { @Own @Audit m() {} @without(Audit) k() {} }
    @Whole @without() class B { b() {} }
    new A().m(), new A().k(), new B().b();`;
  expect(setUp(pointcuts, { presets: [[preset, { decorators, pointcuts }]] }).run(source)).toEqual([
    'default m',
    'audit m',
    'whole m',
    'own m',
    'default k',
    'whole k',
    'whole b',
  ]);
});

test('is kept when the plugin is listed twice', () => {
  const project = setUp([], { plugins: [plugin], presets: [[preset, { pointcuts: [{ aspect }] }]] });
  expect(project.run('import { Own } from "../audit.js"; class A { @Own m() {} } new A().m()')).toEqual([
    'audit m',
    'own m',
  ]);
});

test('works in CommonJS', () => {
  expect(setUp([{ aspect: './src/common.cjs#Audit' }]).run('class A { m() {} } new A().m()', 'main.cjs')).toEqual([
    'common',
  ]);
});

describe('patterns', () => {
  const source =
    'class UserService { getName() {} save() {} "a/b"() {} [Symbol.iterator]() {} } class Other { save() {} } (class { save() {} })';

  test.each([
    [{ classes: '*Service', members: 'get*' }, ['UserService.getName']],
    [{ classes: /Service$/g, members: [/^s/g, 'a*'] }, ['UserService.save', 'UserService.a/b']],
    [{ classes: '{Other,None}' }, ['Other.save']],
    [{ classes: '*', members: 'save' }, ['UserService.save', 'Other.save', '.save']],
    [{ classes: 'User*', members: ['*', '!get*', '!a*'] }, ['UserService.save', 'UserService.[Symbol.iterator]']],
  ])('%p', (patterns, expected) => {
    expect(setUp([{ aspect, ...patterns }]).matches('a.js', source)).toEqual(expected);
  });

  test.each([
    ['src/**/*.js', 'src/a/b.js', true],
    ['./src/*.js', 'src/b.js', true],
    ['src/*.js', 'src/a/b.js', false],
    ['src/a', 'src/a/b.js', true],
    [/^src\/a\//, 'src/a/b.js', true],
    [['src', '!**/*.test.js'], 'src/b.test.js', false],
    [undefined, 'node_modules/kit/a.js', false],
    ['**/*.js', 'node_modules/kit/a.js', false],
    ['node_modules/kit', 'node_modules/kit/a.js', true],
  ])('files %p and %s: %p', (files, name, expected) => {
    expect(setUp([{ aspect, files }]).matches(name)).toEqual(expected ? ['A.m'] : []);
  });
});

test.each([aspect, './src/audit.js#Audit', './src/barrel#Renamed'])(
  "%s never weaves the aspect's own module",
  (reference) => {
    const project = setUp([{ aspect: reference }]);
    expect(project.matches('src/audit.js')).toEqual([]);
    expect(project.matches('src/other.js')).toEqual(['A.m']);
  },
);

test.each([
  ['./src/audit#Audit', '../audit.js'],
  ['./src/typed#Audit', '../typed'],
  ['./src/typed.js#Audit', '../typed.js'],
  ['pino#pino', 'pino'],
])('%s is imported as %s', (reference, specifier) => {
  expect(setUp([{ aspect: reference }]).compile('src/app/a.js', 'class A { m() {} }').code).toContain(
    `from "${specifier}"`,
  );
});

test('weaving twice changes nothing, and a new pointcut on woven code is an error', () => {
  const project = setUp([{ aspect }]);
  const { code } = project.compile('a.js', 'class A { m() {} }');
  expect(project.compile('a.js', code).code).toBe(code);
  expect(() => setUp([{ aspect: './src/audit#Own' }]).compile('a.js', code)).toThrow(
    /matches code that is woven already/,
  );
});

describe('errors', () => {
  test.each([
    ['./src/audit#Audit', /"pointcuts\[0\]" must be an object/],
    [{}, /"pointcuts\[0\]\.aspect" must name a module and an export/],
    [{ aspect: './src/audit' }, /must name a module and an export/],
    [{ aspect, methods: '*' }, /Unknown option "pointcuts\[0\]\.methods"/],
    [{ aspect, members: 5 }, /"pointcuts\[0\]\.members" takes globs and regular expressions, not 5/],
    [{ aspect, members: [] }, /is empty, so it would match nothing/],
    [{ aspect, classes: '[a' }, /"pointcuts\[0\]\.classes" has the bad glob '\[a'/],
    [{ aspect, files: 'src/{a,b' }, /bad glob/],
    [{ aspect, files: '/src/**' }, /relative to Babel's root/],
    [{ aspect: './src/missing#Audit' }, /names a module that is not found/],
    [{ aspect: 'src/audit#Audit' }, /A path starts with "\.\/"/],
    [{ aspect: './src/audit#Audt' }, /names an export that .*audit\.js does not have/],
    [{ aspect: './src/barrel#Audit' }, /does not have/],
    [{ aspect: './src/typed#Only' }, /does not have/],
  ])('%j', (pointcut, message) => {
    expect(() => setUp([pointcut]).compile('a.js', '')).toThrow(message);
  });

  test('files needs a filename', () => {
    expect(() => setUp([{ aspect, files: 'src' }]).compile(undefined, '')).toThrow(/needs the "filename"/);
  });

  test.each([
    ['./src/audit#factory', 'main.js', /"\.\/src\/audit#factory" on A\.m needs an aspect.*factory/],
    ['./src/common.cjs#Missing', 'main.cjs', /"\.\/src\/common\.cjs#Missing" on A\.m found no such export/],
  ])('%s fails when the class is defined', (reference, name, message) => {
    expect(() => setUp([{ aspect: reference }]).run('class A { m() {} }', name)).toThrow(message);
  });

  test('an import cycle names the cure', () => {
    const project = setUp([{ aspect }]);
    project.write('src/audit.js', `import './logger.js'; ${FILES['src/audit.js']}`);
    project.write('src/logger.js', project.compile('src/logger.js', 'export class Logger { log() {} }').code);
    expect(() => project.node('src/audit.js')).toThrow(/import cycle: leave this file out of "files"/);
  });
});
