// Woven functions in real modules, run by Node.
const babel = require('@babel/core');
const { createProject } = require('../support/project');

const ASPECT = `import { defineAspect } from 'babel-plugin-aspects/runtime';
  export const Audit = defineAspect({ around: ({ member }, proceed) => (console.log('audit', member.name), proceed()) });`;

/** Writes each file woven, with `Audit` on every function of the files named `woven*`. */
function build(files, { commonJs, extension = commonJs ? 'cjs' : 'mjs' } = {}) {
  const sources = Object.entries({ aspect: ASPECT, woven: '', ...files }).map(([name, text]) => [
    name.includes('.') ? name : `${name}.${extension}`,
    text.replace(/('\.\/\w+)'/g, `$1.${extension}'`),
  ]);
  const project = createProject(Object.fromEntries(sources));
  const pointcuts = [{ aspect: `./aspect.${extension}#Audit`, files: 'woven*', functions: '*' }];
  const plugins = [[require.resolve('babel-plugin-aspects'), { pointcuts }]];
  if (commonJs) plugins.push('@babel/plugin-transform-modules-commonjs');
  const outputs = sources.map(([name, text]) => {
    const options = {
      root: project.folder,
      filename: project.at(name),
      configFile: false,
      plugins,
      sourceMaps: 'inline',
    };
    return [name, babel.transformSync(text, options).code];
  });
  for (const [name, code] of outputs) project.write(name, code);
  return (name = `main.${extension}`) => project.node('--enable-source-maps', name);
}

describe.each([{ commonJs: false }, { commonJs: true }])('in an import cycle, with %j', (settings) => {
  const woven = `import './other'; export function f() { return 'ran' } export default function () {}`;

  test('a call made later is advised', () => {
    const other = `import { f } from './woven'; export const later = () => f()`;
    const main = `import './woven'; import { later } from './other'; console.log(later())`;
    expect(build({ woven, other, main }, settings)()).toBe('audit f\nran');
  });

  test.each([
    ['{ f }', 'f'],
    ['f', 'default'],
  ])('a call of %s before its module has run is a clear error', (specifier, name) => {
    const other = `import ${specifier} from './woven'; try { console.log(f()) } catch ({ message }) { console.log(message) }`;
    expect(build({ woven, other, main: `import './woven'` }, settings)()).toMatch(
      new RegExp(`^babel-plugin-aspects: ${name} was called before its aspects.*import cycle`),
    );
  });

  test('a call that the module itself sets off, above the declaration, is advised', () => {
    const woven = `import { run } from './other'; start(); function start() { run() }
      export function f() { helper() } function g() {} export { g }; export default function () {} function helper() {}`;
    const other = `import h, { f, g } from './woven'; export function run() { f(); g(); h() }`;
    expect(build({ woven, other, main: `import './woven'` }, settings)()).toBe(
      'audit start\naudit f\naudit helper\naudit g\naudit default',
    );
  });

  test("a module that the aspect's own imports is a clear error", () => {
    const files = { aspect: `import './woven'; ${ASPECT}`, woven: 'export function f() {}', main: `import './aspect'` };
    expect(build(files, settings)).toThrow(/The pointcut "\.\/aspect\..js#Audit" on f .*import cycle/);
  });
});

test('in a CommonJS cycle, a function that is exported first is advised at once', () => {
  const woven = `exports.f = f; require('./other'); function f() { return 'ran' }`;
  const other = `console.log(require('./woven').f())`;
  expect(build({ woven, other }, { commonJs: true })('woven.cjs')).toBe('audit f\nran');
});

test.each(['', 'exports =', 'const api ='])('Node still finds the names in %s module.exports = {}', (start) => {
  const files = {
    woven: `function a() {} ${start} module.exports = { a, b() {} }; module.exports.c = () => {}`,
    'main.js': `import('./woven').then(({ a, b, c }) => { a(); b(); c() })`,
  };
  expect(build(files, { commonJs: true })('main.js')).toBe('audit a\naudit b\naudit c');
});

test('the list of aspects may be awaited', () => {
  const main = `import { weave } from 'babel-plugin-aspects/runtime';
    function a() {}
    weave([(await import('./aspect')).Audit], a);
    const b = weave([(await import('./aspect')).Audit], () => {});
    a(); b();`;
  expect(build({ main })()).toBe('audit a\naudit b');
});

test('a stack trace has the names and places of the source', () => {
  const woven = `export const repo = {
      find() { return load() },
    };
    const load = () => fail();
    function fail() {
      throw new Error('no');
    }`;
  const main = `import { repo } from './woven'; Error.stackTraceLimit = 99; try { repo.find() } catch ({ stack }) { console.log(stack) }`;
  const frames = Array.from(build({ woven, main })().matchAll(/(\w+) \(.*woven\.mjs:(\d+:\d+)/g), ([, ...frame]) =>
    frame.join(' '),
  );
  expect(frames).toEqual(expect.arrayContaining(['fail 6:13', 'load 4:24', 'find 2:23']));
});

test('a CommonJS file may have a function of its own called require', () => {
  const woven = `function require(role) { return role } module.exports = { require, check: () => require('admin') }`;
  const main = `const { check, require: own } = require('./woven'); console.log(check(), own.name)`;
  const aspect = babel.transformSync(ASPECT, {
    configFile: false,
    plugins: ['@babel/plugin-transform-modules-commonjs'],
  }).code;
  expect(build({ aspect, woven, main }, { extension: 'cjs' })()).toBe('audit check\naudit require\nadmin require');
});
