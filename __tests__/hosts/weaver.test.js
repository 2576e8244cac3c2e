// What the adapters and the command share: finding the options, and running the plugin alone.
const fs = require('node:fs');
const path = require('node:path');
const babel = require('@babel/core');
const { defineAspect } = require('babel-plugin-aspects/runtime');
const ts = require('typescript');
const { createWeaver } = require('../../dist/cjs/hosts/weaver');
const { execute } = require('../support/compile');
const { createProject } = require('../support/project');

const POINTCUT = { aspect: './audit.js#Audit', classes: '*Service' };
const PRESET = ['babel-plugin-aspects/preset', { pointcuts: [POINTCUT] }];
const SERVICE = 'export class CartService { add(item) {} }';
const DECORATED = 'export class Cart { @Audit add(item: string): void {} }';
const config = (options) => `module.exports = ${JSON.stringify(options)};`;

function weaverIn(files, options, host) {
  const project = createProject({ 'package.json': '{}', 'audit.js': 'export const Audit = {};', ...files });
  return createWeaver(options, { ...host, folder: project.at(host?.folder ?? '') });
}

const wovenAmong = (weaver, ...files) => files.filter((file) => weaver.weave(SERVICE, file));

describe('the options', () => {
  test.each([
    ['the preset', { 'babel.config.js': config({ presets: [PRESET] }) }],
    ['the plugin', { 'babel.config.json': JSON.stringify({ plugins: [['aspects', PRESET[1]]] }) }],
    [
      'a function',
      { 'babel.config.js': `module.exports = (api) => (api.cache(true), ${JSON.stringify({ presets: [PRESET] })})` },
    ],
    ['.babelrc', { '.babelrc': JSON.stringify({ presets: [PRESET] }) }],
    ['package.json', { 'package.json': JSON.stringify({ babel: { presets: [PRESET] } }) }],
    ['env', { 'babel.config.js': config({ env: { test: { presets: [PRESET] }, production: { ignore: ['.'] } } }) }],
    ['passPerPreset', { 'babel.config.js': config({ passPerPreset: true, presets: [PRESET] }) }],
    [
      "a team's own preset",
      {
        'babel.config.js': config({ presets: ['./team.js'] }),
        'team.js': `module.exports = () => (${JSON.stringify({ presets: [PRESET] })});`,
      },
    ],
  ])('are found in %s', (_, files) => {
    const weaver = weaverIn(files);
    expect(weaver.optionsFor('src/cart.js')).toEqual([{ pointcuts: [POINTCUT] }]);
    expect(weaver.weave(SERVICE, 'src/cart.js').members).toMatchObject([{ name: 'add', pointcuts: [POINTCUT.aspect] }]);
  });

  const overrides = { overrides: [{ test: '**/b.js', presets: [PRESET] }] };
  test.each([
    ['overrides', { 'babel.config.js': config(overrides) }],
    ['only', { 'babel.config.js': config({ only: ['src/b.js'], presets: [PRESET] }) }],
    ['ignore', { 'babel.config.js': config({ ignore: ['src/a.js', 'src/c.js'], presets: [PRESET] }) }],
    ['.babelignore', { 'babel.config.js': config({ presets: [PRESET] }), '.babelignore': 'src/a.js\nsrc/c.js' }],
    ['a .babelrc', { 'src/.babelrc': JSON.stringify(overrides) }],
    ['another module', { 'babel.config.js': 'module.exports = require("./b.js")', 'b.js': config(overrides) }],
    [
      'a preset',
      {
        'babel.config.js': config({ presets: ['./team.js'] }),
        'team.js': `module.exports = () => (${JSON.stringify(overrides)});`,
      },
    ],
  ])('differ within a folder by %s', (_, files) => {
    expect(wovenAmong(weaverIn(files), 'src/a.js', 'src/b.js', 'src/c.js')).toEqual(['src/b.js']);
  });

  test('of a .babelrc reach the folders below it, and no others', () => {
    const weaver = weaverIn({ 'src/.babelrc': JSON.stringify({ presets: [PRESET] }), 'src/own/package.json': '{}' });
    expect(wovenAmong(weaver, 'a.js', 'src/deep/a.js', 'src/own/a.js', 'src/a.js', 'lib/a.js')).toEqual([
      'src/deep/a.js',
      'src/a.js',
    ]);
  });

  test('that are inline replace the Babel config', () => {
    const files = { 'babel.config.js': 'throw new Error("read")' };
    expect(wovenAmong(weaverIn(files, { pointcuts: [POINTCUT] }), 'a.js')).toEqual(['a.js']);
  });

  test.each([
    ['a subfolder', {}, ['app/a.js']],
    ['a package of a monorepo', { 'app/package.json': '{}' }, ['app/a.js']],
    ['a package with its own config', { 'app/package.json': '{}', 'app/.babelrc': '{}' }, []],
  ])('are found from %s', (_, files, woven) => {
    const weaver = weaverIn({ 'babel.config.js': config({ presets: [PRESET] }), ...files }, {}, { folder: 'app' });
    expect(wovenAmong(weaver, 'app/a.js')).toEqual(woven);
  });

  describe('of a package in a monorepo', () => {
    const LISTED = JSON.stringify({ presets: [PRESET] });
    const PACKAGE = { 'app/package.json': '{}', 'app/audit.js': 'export const Audit = {};' };
    const inManifest = (babel) => ({ ...PACKAGE, 'app/package.json': `{ "babel": ${babel} }` });
    let warn;
    beforeEach(() => {
      warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    });
    afterEach(() => warn.mockRestore());

    test.each([
      ['its package.json', { 'babel.config.json': '{}', ...inManifest(LISTED) }],
      ['the monorepo, though its package.json has a config', { 'babel.config.json': LISTED, ...inManifest('{}') }],
    ])('are found in %s', (_, files) => {
      expect(wovenAmong(weaverIn(files, {}, { folder: 'app' }), 'a.js')).toEqual(['a.js']);
      expect(warn).not.toHaveBeenCalled();
    });

    test.each([
      ['app/.babelrc', LISTED],
      ['app/src/.babelrc', LISTED],
      ['app/babel.config.js', config({ presets: [PRESET] })],
      ['app/package.json', `{ "babel": ${LISTED} }`],
      ['app/.babelrc.js', 'throw new Error("pointcuts")'],
    ])('are warned of once if Babel does not read %s', (name, text) => {
      expect(wovenAmong(weaverIn({ ...PACKAGE, [name]: text }), 'app/src/a.js', 'app/src/b.js')).toEqual([]);
      expect(warn.mock.calls).toEqual([
        [expect.stringMatching(`${name} is not read.*a.js.*"app" under "babelrcRoots"`)],
      ]);
    });

    test('are warned of in a package beside the root', () => {
      const weaver = weaverIn({ ...PACKAGE, 'app/.babelrc': LISTED, 'web/package.json': '{}' }, {}, { folder: 'web' });
      weaver.weave(SERVICE, '../app/a.js');
      expect(warn).toHaveBeenCalledWith(expect.stringContaining('app/.babelrc is not read'));
    });

    test.each([
      ['Babel reads them', { 'babel.config.json': '{ "babelrcRoots": [".", "app"] }' }],
      ['the root has the same pointcut', { 'babel.config.json': LISTED }],
      ['the root ignores the package', { 'babel.config.json': '{ "ignore": ["app"] }' }],
      ['they match nothing', { 'app/.babelrc': LISTED.replace('*Service', 'Other') }],
      ['the config is for something else', { 'app/.babelrc': '{ "presets": ["not-installed"] }' }],
    ])('are not warned of if %s', (_, files) => {
      weaverIn({ ...PACKAGE, 'app/.babelrc': LISTED, ...files }).weave(SERVICE, 'app/a.js');
      expect(warn).not.toHaveBeenCalledWith(expect.stringContaining('is not read'));
    });
  });

  test('are not needed for a decorator', () => {
    const weaver = weaverIn({});
    expect(weaver.optionsFor('a.ts')).toEqual([]);
    expect(weaver.weave(DECORATED, 'a.ts').members).toMatchObject([{ name: 'add' }]);
  });

  test.each([
    [{ pointcut: [] }, 'Unknown option "pointcut". The options are root, decorators, ignore'],
    [{ decorators: true }, '"decorators" must be "2023-11" or "legacy", not true.'],
    [{ root: 1 }, '"root" must be a path, not 1.'],
    [[], 'The options must be an object, not [].'],
  ])('are checked at once: %j', (options, message) => {
    expect(() => createWeaver(options)).toThrow(message);
  });
});

describe('a file', () => {
  const weaver = weaverIn({}, { pointcuts: [POINTCUT] });

  test('keeps its types and decorators, and is woven once', () => {
    const { code } = weaver.weave(`${DECORATED}\n${SERVICE}`, 'a.ts');
    expect(code).toMatch(/@.*Audit.*\s+add\(item: string\): void/);
    expect(weaver.weave(code, 'a.ts')).toBeUndefined();
  });

  test.each([
    'export function add() {}',
    'export class Cart { add() {} }',
    'import a from "@scope/a"; /** @param a {@link B}\n * @returns me@example.com */ class Cart {} // @ts-ignore',
    '<p class="a" className="b" />',
    'import { wrap } from "babel-plugin-aspects/runtime"',
  ])('with nothing to weave is not parsed: %s', (code) => {
    expect(weaver.weave(`${code}\n)`, 'a.tsx')).toBeUndefined();
  });

  test.each([
    'class A {@Audit m() {} }',
    'class A { /** Doc. */ @Audit m() {} }',
    'class A { // Doc.\n@Audit m() {} }',
    'class A { @link m() {} }',
    'class A { @(Audit) m() {} }',
    'export@Audit class A { m() {} }',
    'export default @Audit class { m() {} }',
    '@Audit class A {}',
    'const CartService = class { m() {} }',
    'const CartService = class extends B { m() {} }',
    'const CartService = class<T> { m() {} }',
    'class /* B */ CartService { m() {} }',
    'class CartService/* B */ { m() {} }',
    'class\nCartService<T>{ m() {} }',
    'class ÉService { m() {} }',
    'class Cart\\u0053ervice { m() {} }',
    'import { weave as w } from "babel-plugin-aspects/runtime"; w([], () => {})',
  ])('with something to weave is not passed over: %s', (code) => {
    expect(weaver.weave(code, 'a.ts').code).toMatch(/SiteV\d/);
  });

  test('can be listed without being woven', () => {
    expect(weaver.list(SERVICE, 'a.ts').members).toEqual(weaver.weave(SERVICE, 'a.ts').members);
    expect(weaver.list('class Cart {}', 'a.ts')).toBeUndefined();
  });

  test("follows its aspect's module, which a watcher is told of", () => {
    const watching = weaverIn({}, { pointcuts: [{ aspect: './audit#Audit' }] });
    const at = (name) => path.join(watching.root, name);
    expect(watching.weave(SERVICE, 'a.ts').dependencies).toEqual([at('audit.js')]);
    fs.renameSync(at('audit.js'), at('audit.ts'));
    const { code, dependencies } = watching.weave(SERVICE, 'a.ts');
    expect(code).not.toContain('audit.js');
    expect(dependencies).toEqual([at('audit.ts')]);
  });

  test('that is a dependency is reached only by a pointcut that names it', () => {
    expect(weaver.weave(`${DECORATED}\n${SERVICE}`, 'node_modules/lib/a.ts')).toBeUndefined();
    const files = { 'node_modules/lib/a.js': SERVICE };
    const reaching = weaverIn(files, { pointcuts: [{ ...POINTCUT, files: 'node_modules/lib' }] });
    expect(wovenAmong(reaching, 'node_modules/lib/a.js')).toHaveLength(1);
  });

  test.each([
    ['a.ts', "import a from './a.json' assert { type: 'json' };"],
    ['a.js', "export * from 'a' assert { type: 'json' };\nimport 'b' with { type: 'json' };"],
    ['a.js', `const b = "from 'b' assert { type: 'json' }";\nexport * from 'a' assert { type: 'json' };`],
    ['a.js', "import defer * as a from 'a';\nimport source b from 'b';"],
    ['a.ts', 'export type { Global };'],
    ['a.ts', 'class A {\n  override a = 1;\n  abstract b: 1;\n}'],
    ['a.ts', 'function a({\n  b\n}?: any) {}'],
  ])('keeps syntax that is for the host to judge: %s %j', (filename, code) => {
    expect(weaver.weave(`${code}\n${SERVICE}`, filename).code).toContain(code);
  });

  test('may have decorators both on a parameter and after export', () => {
    const code = 'export @Audit class A { m(@Body() b) {} }';
    expect(weaver.weave(code, 'a.ts').code).toContain('@Body()');
    expect(() => weaver.weave(`${code}\nconst c;`, 'a.ts')).toThrow(/a\.ts: Missing initializer.*\(2:7\)/);
  });

  test('may declare a value by the name of a type that it imports', () => {
    const { code } = weaver.weave(`import { A, B } from 'a'; const A = 1; ${SERVICE}`, 'a.ts');
    expect(code).toContain("import { B } from 'a';");
  });

  test('need not be strict, unless it is an ES module', () => {
    const sloppy = 'class AService { m() {} } exports.mode = (package) => 0755;';
    expect(weaver.weave(sloppy, 'a.js').code).toContain('require("babel-plugin-aspects/runtime")');
    expect(() => weaver.weave(sloppy, 'a.mjs')).toThrow("reserved word 'package'");
    expect(() => weaver.weave(`${sloppy} export {};`, 'a.js')).toThrow("reserved word 'package'");
    expect(weaver.weave('class AService { m() {} }', 'a.js').code).toMatch(/^import /);
  });

  test.each(['class A { m(@B b) {} }', 'export @B class A {}'])('has its syntax error shown: %s', (line) => {
    expect(() => weaver.weave(`${line}\n)`, 'a.ts')).toThrow(/a\.ts: Unexpected token \(2:0\)/);
  });
});

describe('decorators', () => {
  const legacy = { compilerOptions: { experimentalDecorators: true } };
  const LEGACY = { 'tsconfig.json': JSON.stringify(legacy) };
  const EXTENDED = { 'tsconfig.json': '{ "extends": "./base", /* Why. */ }', 'base.json': JSON.stringify(legacy) };
  const REFERRED = {
    'tsconfig.json': JSON.stringify({ files: [], references: [{ path: './tsconfig.app.json' }] }),
    'tsconfig.app.json': JSON.stringify({ ...legacy, include: ['src'] }),
  };
  const IN_BABEL = { 'babel.config.js': config({ presets: [[PRESET[0], { decorators: 'legacy' }]] }) };
  const BOTH = ['2023-11', 'legacy'];

  function loweringOf({ code }) {
    if (code.includes('_applyDecoratedDescriptor(')) return 'legacy';
    return code.includes('_applyDecs(') ? '2023-11' : 'none';
  }

  test.each([
    ['no tsconfig', '2023-11', {}, {}, []],
    ['experimentalDecorators', 'legacy', LEGACY, {}, []],
    ['an extended tsconfig', 'legacy', EXTENDED, {}, []],
    ['a referenced tsconfig', 'legacy', REFERRED, {}, []],
    ['a host that compiles them', 'none', LEGACY, {}, ['legacy']],
    ['a host that compiles the others', '2023-11', {}, {}, ['legacy']],
    ['an option that agrees with the host', 'none', LEGACY, { decorators: 'legacy' }, BOTH],
    ['an option that differs from the host', '2023-11', LEGACY, { decorators: '2023-11' }, BOTH],
    ['a Babel config that differs from the host', 'legacy', IN_BABEL, {}, BOTH],
  ])('with %s, their lowering is: %s', (_, lowering, files, options, compiles) => {
    expect(loweringOf(weaverIn(files, options, { compiles }).weave(DECORATED, 'src/a.ts'))).toBe(lowering);
  });

  test.each(['class A { @Audit #m() {} }', 'const A = class { @Audit m() {} }', 'const A = @Audit class { m() {} }'])(
    'that tsc would drop are refused: %s',
    (code) => {
      expect(() => weaverIn(LEGACY, {}, { compiles: BOTH }).weave(code, 'a.ts')).toThrow(
        /may drop the decorators[^]*>.* 1 \|/,
      );
      expect(weaverIn({}, {}, { compiles: BOTH }).weave(code, 'a.ts').members).toHaveLength(1);
    },
  );

  test.each([
    'export default class { @Audit m() {} }',
    'export default @Audit class { m() {} }',
    '@Audit export default class { m() {} }',
    'export default class A { @Audit m() {} }',
  ])('of a declared class stay where tsc applies them: %s', (source) => {
    const { code } = weaverIn(LEGACY, {}, { compiles: BOTH }).weave(source, 'a.ts');
    const compilerOptions = { ...legacy.compilerOptions, module: 'commonjs' };
    const onEntry = jest.fn();
    const compiled = execute(ts.transpileModule(code, { compilerOptions }).outputText, {
      Audit: defineAspect({ onEntry }),
    });
    new compiled.default().m();
    expect(onEntry).toHaveBeenCalledTimes(1);
  });

  test("of an accessor work in tsc's legacy form", () => {
    const source = 'class A { @Audit accessor x = 1 } module.exports = new A().x;';
    const { code } = weaverIn(LEGACY, {}, { compiles: BOTH }).weave(source, 'a.ts');
    const compilerOptions = { ...legacy.compilerOptions, target: 'es2022' };
    const Audit = defineAspect({ onExit: (call) => void (call.returnValue += 1) });
    expect(execute(ts.transpileModule(code, { compilerOptions }).outputText, { Audit })).toBe(2);
  });

  test.each(BOTH)('on fields work when they are lowered as %s', (decorators) => {
    const source = `class A { first = 1; @Note a!: number; @Note 'b c' = this.first + 1; @Note static d = 3; last = this['b c'] + 1 }
      module.exports = [{ ...new A() }, A.d];`;
    const { code } = weaverIn({}, { decorators }, { compiles: [] }).weave(source, 'a.ts');
    const stripped = babel.transformSync(code, {
      filename: 'a.ts',
      configFile: false,
      presets: [['@babel/preset-typescript', { allowDeclareFields: true }]],
    });
    const Note = jest.fn();
    expect(execute(stripped.code, { Note })).toStrictEqual([{ first: 1, a: undefined, 'b c': 2, last: 3 }, 3]);
    expect(Note).toHaveBeenCalledTimes(3);
  });

  test('in JavaScript are always lowered, aspects or not', () => {
    const code = 'import { action } from "mobx"; class A { @action m() {} }';
    expect(loweringOf(weaverIn({}, {}, { compiles: BOTH }).weave(code, 'a.js'))).toBe('2023-11');
  });
});
