// The ways in which a pointcut could pass over code, or weave its own aspect, without a word.
const babel = require('@babel/core');
const { createProject } = require('../support/project');

const plugin = require.resolve('babel-plugin-aspects');
const preset = require.resolve('babel-plugin-aspects/preset');

const GUARD = `
  import { defineAspect } from 'babel-plugin-aspects/runtime';
  class Rules { allow() { return true } }
  export const G = defineAspect({ onEntry: () => new Rules().allow() });`;
const CLASS = 'export class A { m() {} }';
const aspect = './src/guard#G';

let warnings;
beforeEach(() => {
  warnings = [];
  jest.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});

/** The project's root is `app`, so that there is room beside it. */
function setUp(pointcut, files = {}) {
  const project = createProject({ 'app/src/guard.js': GUARD, ...files });
  // One object, as in a watcher, so that Babel keeps the plugin that it has loaded.
  const plugins = [[plugin, { pointcuts: [{ aspect, ...pointcut }] }]];
  const compile = (name, source = project.read(name), more = {}) =>
    babel.transformSync(source, {
      cwd: project.at('app'),
      filename: project.at(name),
      configFile: false,
      plugins,
      ...more,
    });
  const matches = (...args) => compile(...args).metadata.aspects.map(({ className, name }) => `${className}.${name}`);
  return { ...project, compile, matches, isWoven: (name) => matches(name).length > 0 };
}

const classesAt = (names) => Object.fromEntries(names.map((name) => [name, CLASS]));

describe('files', () => {
  const PATHS = [
    'app/(public)/a.js',
    'app/main.js',
    'app/routes/(admin)/[id]/page.js',
    'app/routes/(admin)/page.js',
    'app/routes/[...slug]/page.js',
    'app/routes/[[...all]]/page.js',
    'app/routes/admin/page.js',
    'app/routes/s/page.js',
    'app/src/services/pay.service.js',
    'app/src/services/pay.test.js',
    'shared/tax.service.js',
    'shared/tax.test.js',
  ];
  const allBut = (part) => PATHS.filter((path) => !path.includes(part));
  const only = (part) => PATHS.filter((path) => path.includes(part));

  test.each([
    ['routes/(admin)', only('(admin)')],
    ['routes/(admin)/**/*.js', only('(admin)')],
    ['routes/\\(admin\\)', only('(admin)')],
    ['routes\\(admin)', only('(admin)')],
    ['routes/[...slug]', only('slug')],
    ['routes/[[...all]]/', only('all')],
    ['routes/*/[id]', only('[id]')],
    ['**/(admin)/**', only('admin')],
    ['routes/(admin|s)', ['app/routes/admin/page.js', 'app/routes/s/page.js']],
    ['!routes/(admin)', allBut('(admin)')],
    [['.', '!(public)'], only('app/').slice(1)],
    [['**', '!(public)/*.js'], allBut('public')],
    ['src\\services', only('src/')],
    ['.\\src\\**\\*.service.js', ['app/src/services/pay.service.js']],
    ['..\\shared', only('shared')],
    ['./', only('app/')],
    ['src//services/../services', only('src/')],
    ['{src/services,routes/s}', ['app/routes/s/page.js', ...only('src/')]],
    ['**/*.service.js', only('.service.')],
    ['!**/*.test.js', allBut('.test.')],
    [['../shared', '!**/*.test.js'], ['shared/tax.service.js']],
    ['*.js', ['app/main.js']],
    [{ regex: '^SRC/', flags: 'i' }, only('src/')],
  ])('%j', (files, expected) => {
    const project = setUp({ files }, classesAt(PATHS));
    expect(PATHS.filter(project.isWoven)).toEqual(expected);
    expect(warnings).toEqual([]);
  });

  test.each([
    'src/servcies',
    'src/servcies/**/*.js',
    'src/guard',
    'src/*.ts',
    'src/{a,b}',
    'src/guard.js/x',
    'app/src',
  ])('%s is not there, which is warned of once', (missing) => {
    const project = setUp({ files: ['main.js', missing, '!gone'] }, classesAt(PATHS));
    expect(PATHS.filter(project.isWoven)).toEqual(['app/main.js']);
    expect(warnings).toEqual([
      `babel-plugin-aspects: The pointcut "${aspect}" has '${missing}' in "files", but there is no such file or ` +
        `folder in ${project.at('app')}. Correct the path, or remove it.`,
    ]);
  });

  test.each(['node_modules/@kit/lib', 'node_modules/@kit', 'node_modules/@kit/l*', { regex: '^node_modules/@kit/' }])(
    "%j is found in pnpm's store",
    (files) => {
      const stored = 'node_modules/.pnpm/@kit+lib@1.0.0/node_modules';
      const project = setUp({ files }, classesAt([`${stored}/@kit/lib/a.js`, `${stored}/other/a.js`]));
      project.link('app/node_modules/@kit/lib', `${stored}/@kit/lib`);
      expect([`${stored}/@kit/lib/a.js`, `${stored}/other/a.js`].map(project.isWoven)).toEqual([true, false]);
      expect(warnings).toEqual([]);
    },
  );

  test('a package is found where a workspace has hoisted it, or linked it', () => {
    const paths = ['node_modules/hoisted/a.js', 'packages/linked/a.js', 'packages/other/a.js'];
    const project = setUp({ files: ['node_modules/hoisted', 'node_modules/linked'] }, classesAt(paths));
    project.link('app/node_modules/linked', 'packages/linked');
    expect(paths.map(project.isWoven)).toEqual([true, true, false]);
    expect(warnings).toEqual([]);
  });

  test.each(['src', '*/*.js', { regex: '^src/' }])('%j holds when the root is reached through a link', (files) => {
    const project = setUp({ files }, classesAt(['app/src/a.js']));
    project.link('current', 'app');
    expect(project.matches('app/src/a.js', CLASS, { cwd: project.at('current') })).toEqual(['A.m']);
  });
});

describe.each([
  ['plugins', plugin],
  ['presets', preset],
])("a package's .babelrc with us under %s, built from the monorepo's root", (key, name) => {
  function setUpPackage(files) {
    const pointcuts = [{ aspect, files: ['src', '!src/old'] }];
    const project = createProject({
      'pay/package.json': '{}',
      'pay/.babelrc': JSON.stringify({ [key]: [[name, { pointcuts }]] }),
      'pay/src/guard.js': GUARD,
      'pay/src/old/a.js': CLASS,
      ...files,
    });
    const options = { cwd: project.folder, babelrcRoots: ['pay'] };
    return (filename) => babel.transformSync(CLASS, { ...options, filename }).code;
  }

  test('has paths that start from the package', () => {
    const compile = setUpPackage();
    expect(compile('pay/src/a.js')).toContain('from "./guard.js"');
    expect(compile('pay/src/old/a.js') + compile('pay/tools/a.js')).not.toContain('guard');
    expect(warnings).toEqual([]);
  });

  test('warns if the root has a module of the same name', () => {
    expect(setUpPackage({ 'src/guard.js': GUARD })('pay/src/a.js')).toContain('from "../../src/guard.js"');
    expect(warnings).toEqual([expect.stringMatching(/in Babel's root, and not from .*pay.src.guard\.js/)]);
  });
});

describe('names', () => {
  const SOURCE = `
    class PayService { m() {} [Symbol.iterator]() {} }
    class OldService { m() {} }
    class Other { m() {} }
    (class { m() {} });`;

  test.each([
    [{ classes: ['*Service', '!(anonymous)'], members: 'm' }, ['PayService.m', 'OldService.m']],
    [{ classes: '!(anonymous)', members: 'm' }, ['PayService.m', 'OldService.m', 'Other.m']],
    [{ classes: '(anonymous)' }, ['.m']],
    [{ classes: ['*Service', '!(Old*|Other)'], members: 'm' }, ['PayService.m']],
    [{ classes: '!(Old)Service', members: 'm' }, ['PayService.m']],
    [{ classes: 'Pay*', members: '![Symbol.iterator]' }, ['PayService.m']],
    [{ members: '[Symbol.iterator]' }, ['PayService.[Symbol.iterator]']],
    [{ members: '[Symbol.*]' }, ['PayService.[Symbol.iterator]']],
    [{ classes: [{ regex: 'service$', flags: 'gi' }, '!Pay*'] }, ['OldService.m']],
  ])('%j', (patterns, expected) => {
    expect(setUp(patterns).matches('app/a.js', SOURCE)).toEqual(expected);
    expect(warnings).toEqual([]);
  });

  test.each([
    [{ regex: '(' }, /"pointcuts\[0\]\.classes" has the bad regular expression/],
    [{ regex: 'a', flags: 'q' }, /bad regular expression/],
    [{ regex: 'a', flag: 'i' }, /Unknown option "pointcuts\[0\]\.classes\.flag"/],
    // What JSON makes of a RegExp.
    [{}, /not \{\}\. Write '\*Service' or \{ regex: 'Service\$' \}/],
  ])('%j is refused', (classes, message) => {
    expect(() => setUp({ classes }).compile('app/a.js', '')).toThrow(message);
  });

  test('a RegExp still matches, with a warning that spells it for caches', () => {
    const project = setUp({ classes: /^payservice$/i, members: 'm' });
    expect(['app/a.js', 'app/b.js'].flatMap((name) => project.matches(name, SOURCE))).toHaveLength(2);
    expect(warnings).toEqual([expect.stringContaining("Write { regex: '^payservice$', flags: 'i' } instead.")]);
  });
});

describe('extends', () => {
  const SOURCE = `
    class Plain { m() {} }
    class Users extends Crud<User> { m() {} }
    class Admins extends Users { m() {} }
    class View extends React.Component { m() {} }
    class Mixed extends mixin(Crud) { m() {} }
    class Cast extends (Crud as any) { m() {} }`;

  test.each([
    [{ extends: 'Crud' }, ['Users.m', 'Cast.m']],
    [{ extends: '*Crud*' }, ['Users.m', 'Mixed.m', 'Cast.m']],
    [{ extends: 'mixin(Crud)' }, ['Mixed.m']],
    [{ extends: ['React.Component', 'Users'] }, ['Admins.m', 'View.m']],
    [{ extends: '*', classes: '*s' }, ['Users.m', 'Admins.m']],
    [{ extends: '!*Crud*' }, ['Admins.m', 'View.m']],
  ])('%j', (patterns, expected) => {
    expect(
      setUp(patterns).matches('app/a.ts', SOURCE, { presets: [require.resolve('@babel/preset-typescript')] }),
    ).toEqual(expected);
  });
});

describe('a member that is named but out of reach', () => {
  const compile = (members, body) =>
    setUp({ members }).compile('app/a.ts', `export class Bank {\n${body} }`, {
      parserOpts: { plugins: ['typescript'] },
    });

  test.each([
    ['pay', 'private pay() {}', 'it is private'],
    ['pay', 'protected pay = () => {}', 'it is protected'],
    ['#pay', '#pay() {}', 'it is private'],
    ['pay', 'pay = debounce(() => {})', 'its function is inside a call'],
    ['constructor', 'constructor() {}', `it is a constructor. Add 'constructors' to "include"`],
  ])('%s in %s is warned of', (name, body, reason) => {
    compile(['other', name], body);
    expect(warnings).toEqual([
      expect.stringContaining(`a.ts:2: The pointcut "${aspect}" skips Bank.${name}, because ${reason}`),
    ]);
  });

  test('but not data, nor what a wildcard happens to fit', () => {
    compile(['paid', 'pay*'], 'private paid = false; private payOut() {}');
    expect(warnings).toEqual([]);
  });
});

describe("the aspect's own module", () => {
  const BYSTANDER = "import { without } from 'babel-plugin-aspects/runtime'; export class G { m() {} }";
  const COMMON = `
    const { defineAspect } = require('babel-plugin-aspects/runtime');
    class Rules { allow() {} }
    const G = defineAspect({ onEntry() {} });
    module.exports = { G };`;
  const tsconfig = '// Comment\n{ "compilerOptions": { "paths": { "@/*": ["./src/*"] } } }';

  test.each([
    ["a bundler's alias", { 'app/src/index.js': "export * from '@/aspects/audit'" }],
    ['an alias of one word', { 'app/src/index.js': "export { G } from '$guard'" }],
    [
      'an alias, with an aspect from a factory',
      {
        'app/src/index.js': "export * from '~/aspects/audit.js'",
        'app/src/aspects/audit.js': 'class Rules { allow() {} } export const G = makeGuard(Rules)',
      },
    ],
    [
      'an alias, with an aspect class',
      { 'app/src/index.js': "export * from '$guard'", 'app/src/aspects/audit.js': 'export class G { onEntry() {} }' },
    ],
    [
      'an alias in tsconfig.json and a second barrel',
      {
        'app/tsconfig.json': tsconfig,
        'app/src/index.js': "export * from '@/aspects'",
        'app/src/aspects/index.js': "export { Inner as G } from './audit'",
        'app/src/aspects/audit.js': GUARD.replace('const G', 'const Inner'),
      },
    ],
    [
      "the package's imports",
      {
        'app/package.json': '{ "imports": { "#audit": "./src/aspects/audit.js" } }',
        'app/src/index.js': "export { Inner as G } from '#audit'",
        'app/src/aspects/audit.js': GUARD.replace('const G', 'const Inner'),
      },
    ],
    ['a second name', { 'app/src/index.js': "import { G as a } from './aspects/audit'; export const G = a" }],
    ['a namespace', { 'app/src/index.js': "import * as all from './aspects/audit'; export const { G } = all" }],
    [
      'a CommonJS barrel',
      { 'app/src/index.js': "module.exports = { ...require('./aspects/audit') }", 'app/src/aspects/audit.js': COMMON },
    ],
  ])('is not woven behind %s', (_, files) => {
    const project = setUp(
      { aspect: './src#G' },
      { 'app/src/aspects/audit.js': GUARD, 'app/src/model.js': BYSTANDER, ...files },
    );
    expect(['app/src/aspects/audit.js', 'app/src/model.js'].map(project.isWoven)).toEqual([false, true]);
    expect(warnings).toEqual([]);
  });

  test("is not woven in the source of a workspace's package", () => {
    const project = setUp(
      { aspect: 'guards#G' },
      { 'guards/package.json': '{ "main": "dist.js" }', 'guards/dist.js': GUARD, 'guards/src/index.js': GUARD },
    );
    project.link('node_modules/guards', 'guards');
    expect(['guards/src/index.js', 'app/src/guard.js'].map(project.isWoven)).toEqual([false, true]);
  });

  test.each([
    ['pay*', ['pay', 'payOut']],
    ['*', []],
  ])('with functions: %j, warns of %j there', (functions, skipped) => {
    const source = `${GUARD} export function pay() {} export const payOut = () => {}, payDay = 1;`;
    expect(setUp({ functions }, { 'app/src/guard.js': source }).isWoven('app/src/guard.js')).toBe(false);
    expect(warnings.map((warning) => /skips (\w+)/.exec(warning)[1])).toEqual(skipped);
  });

  test('warns of a class there that the pointcut picks', () => {
    expect(setUp({ classes: 'Rul*' }).isWoven('app/src/guard.js')).toBe(false);
    expect(warnings).toEqual([expect.stringMatching(/guard\.js:3: .* skips Rules, because it is in the aspect's own/)]);
  });
});

describe('an aspect with a file for each platform', () => {
  const importOf = (project, name) =>
    /import \{ G .* from "(.*)"/.exec(project.compile('app/src/a.js', CLASS, { caller: { name } }).code)[1];

  test.each([
    ['metro', 'native', './guard'],
    ['babel-jest', 'ios', './guard'],
    ['babel-loader', 'web', './guard'],
    ['babel-loader', 'native', './guard.js'],
    ['@babel/cli', 'web', './guard.js'],
  ])('under %s, beside guard.%s.js, is imported as %s', (tool, platform, specifier) => {
    const project = setUp({}, { [`app/src/guard.${platform}.js`]: GUARD });
    expect(importOf(project, tool)).toBe(specifier);
    expect(project.isWoven(`app/src/guard.${platform}.js`)).toBe(false);
  });

  test('needs no plain file', () => {
    const project = setUp({}, { 'app/src/guard.ios.js': GUARD });
    project.rename('app/src/guard.js', 'app/src/guard.android.js');
    expect(importOf(project, 'metro')).toBe('./guard');
  });
});

describe('in one process, as under a watcher', () => {
  const dependenciesOf = (project) => [...project.compile('app/src/a.js', CLASS).externalDependencies];

  test('a renamed aspect is imported by its new name, and not woven with itself', () => {
    const project = setUp({});
    expect(dependenciesOf(project)).toEqual([project.at('app/src/guard.js')]);
    project.rename('app/src/guard.js', 'app/src/guard.ts');
    expect(project.compile('app/src/a.js', CLASS).code).toContain('from "./guard"');
    expect(project.isWoven('app/src/guard.ts')).toBe(false);
    expect(dependenciesOf(project)).toEqual([project.at('app/src/guard.ts')]);
  });

  test('an aspect that moves behind a barrel takes its exemption along', () => {
    const project = setUp({}, { 'app/src/rules.js': GUARD, 'app/src/other.js': CLASS });
    expect(project.isWoven('app/src/rules.js')).toBe(true);
    project.write('app/src/guard.js', "export * from './other'; export * from './rules'");
    expect(['app/src/rules.js', 'app/src/other.js'].map(project.isWoven)).toEqual([false, true]);
    expect(dependenciesOf(project)).toEqual(['app/src/guard.js', 'app/src/rules.js'].map(project.at));
  });

  test('a deleted module or export is an error until it is back', () => {
    const project = setUp({}, classesAt(['app/src/a.js']));
    expect(project.isWoven('app/src/a.js')).toBe(true);
    project.remove('app/src/guard.js');
    expect(() => project.isWoven('app/src/a.js')).toThrow(/"\.\/src\/guard#G" names a module that is not found/);
    project.write('app/src/guard.js', GUARD.replace('const G', 'const H'));
    expect(() => project.isWoven('app/src/a.js')).toThrow(/names an export that/);
    project.write('app/src/guard.js', `${GUARD}\n`);
    expect(project.isWoven('app/src/a.js')).toBe(true);
  });
});

describe('passPerPreset', () => {
  const ours = [preset, { pointcuts: [{ aspect }] }];
  const env = (targets) => [require.resolve('@babel/preset-env'), { targets }];
  const matches = (presets) => setUp({}).matches('app/a.js', CLASS, { plugins: [], passPerPreset: true, presets });

  test('is an error where an earlier pass has compiled the class away, and the cure works', () => {
    expect(() => matches([env({ ie: 11 }), ours])).toThrow(/cannot reach A\.m, .* list ours first/);
    expect(matches([ours, env({ ie: 11 })])).toEqual(['A.m']);
  });

  test('is no error where the class is still there', () => {
    expect(matches([env({ node: 20 }), ours])).toEqual(['A.m']);
  });
});
