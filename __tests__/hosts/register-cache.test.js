// The cache on disk of `/register`. Each start is a new process.
const { execFile, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { promisify } = require('node:util');
const { createProject, root } = require('../support/project');

const CACHE = 'node_modules/.cache/babel-plugin-aspects';
const ARGS = ['--require', 'babel-plugin-aspects/register', 'main.js'];

const pointcutsFor = (classes, aspect = './guard#Guard') => ({ pointcuts: [{ aspect, classes }] });
const configFor = (...args) => JSON.stringify({ plugins: [['aspects', pointcutsFor(...args)]] });
const configBy = (classes) => configFor('CLASSES').replace('"CLASSES"', classes);
const guard = (word) => `exports.Guard = require('babel-plugin-aspects/runtime').defineAspect({
  onEntry: ({ member }) => console.log('${word}', member.className) });`;

const FILES = {
  'package.json': '{}',
  'guard.js': guard('guarded'),
  'src/app.js': 'class Pay { run() {} } class Mail { run() {} } new Pay().run(); new Mail().run();',
  'main.js': `require('./src/app.js');
    if (Object.keys(require.cache).some((file) => /@babel.core/.test(file))) console.log('by Babel');`,
};
const JSON_CONFIG = { 'babel.config.json': configFor('Pay') };

function projectWith(files) {
  const project = createProject({ ...FILES, ...files });
  const options = (env) => ({ cwd: project.folder, encoding: 'utf8', env: { ...process.env, ...env } });
  function start(env, args = ARGS) {
    const { stdout, stderr } = spawnSync(process.execPath, args, options(env));
    return (stdout + stderr).trim().replaceAll('\n', ', ');
  }
  const entries = () => fs.readdirSync(project.at(CACHE)).map((name) => `${CACHE}/${name}`);
  return { ...project, start, options, entries };
}

const MISS = 'guarded Pay, by Babel';
const HIT = 'guarded Pay';
const CHANGED = 'guarded Mail, by Babel';

/** A project whose second start has been seen to load no Babel. */
function warm(files, env, args) {
  const project = projectWith(files);
  expect([project.start(env, args), project.start(env, args)]).toEqual([MISS, HIT]);
  return project;
}

test("an edit to the source, the config or the aspect's module is a miss", () => {
  const project = warm(JSON_CONFIG);
  const after = (name, text) => (project.write(name, text), project.start());
  expect(after('src/app.js', `${FILES['src/app.js']} new Pay().run();`)).toBe(`guarded Pay, ${MISS}`);
  expect(after('babel.config.json', configFor('Mail'))).toBe(CHANGED);
  expect(after('guard.js', 'export const Renamed = {};')).toContain('names an export that');
});

test('a new config, or a new file that the aspect is now found in, is a miss', () => {
  const project = warm({ 'babel.config.json': configFor('Pay', './lib#Guard'), 'lib/index.js': guard('guarded') });
  project.write('lib.js', guard('checked'));
  expect(project.start()).toBe('checked Pay, by Babel');
  project.write('src/.babelrc', configFor('Mail', './lib#Guard'));
  expect(project.start()).toBe('checked Mail, by Babel');
});

test('whatever a config in JavaScript loads, reads or takes from the environment counts', () => {
  const project = warm({
    'babel.config.js': `const read = require('fs').readFileSync('read.txt', 'utf8');
      module.exports = ${configBy("process.env.CLASSES || read || require('./names.js')")};`,
    'names.js': "module.exports = 'Pay';",
    'read.txt': '',
  });
  project.write('names.js', "module.exports = 'Mail';");
  expect(project.start()).toBe(CHANGED);
  project.write('read.txt', 'Pay');
  expect(project.start()).toBe(MISS);
  expect(project.start({ CLASSES: 'Mail' })).toBe(CHANGED);
});

test('a config that is a function is followed when the program itself changes the environment', () => {
  const project = warm({
    'babel.config.js': `module.exports = (api) => (${configBy("api.cache.using(() => process.env.CLASSES ?? 'Pay')")});`,
    'main.js': `if (process.env.LATER) process.env.CLASSES = process.env.LATER; ${FILES['main.js']}`,
  });
  expect([project.start({ LATER: 'Mail' }), project.start()]).toEqual([CHANGED, HIT]);
});

test("an extended config and Babel's env count", () => {
  const env = { production: JSON.parse(configFor('Mail')) };
  const project = warm({
    'babel.config.json': JSON.stringify({ extends: './base/a.json', env }),
    'base/a.json': configFor('Pay'),
  });
  expect(project.start({ NODE_ENV: 'production' })).toBe(CHANGED);
  project.write('base/a.json', configFor('Mail'));
  expect(project.start()).toBe(CHANGED);
});

test('the inline options count', () => {
  const inline = (classes) =>
    `require('babel-plugin-aspects/register').configure(${JSON.stringify(pointcutsFor(classes))});`;
  const args = ['--require', './inline.js', 'main.js'];
  const project = warm({ 'inline.js': inline('Pay') }, {}, args);
  project.write('inline.js', inline('Mail'));
  expect(project.start({}, args)).toBe(CHANGED);
});

test('a config that tsconfig.json extends counts, also one that was missing', () => {
  const project = projectWith({
    'tsconfig.json': '{ "extends": "./configs/base" }',
    'src/app.js': 'const Kind = (_, key) => console.log(typeof key); class A { @Kind run() {} }',
  });
  expect([project.start(), project.start()]).toEqual(['object, by Babel', 'object']);
  project.write('configs/base.json', '{ "compilerOptions": { "experimentalDecorators": true } }');
  expect(project.start()).toBe('string, by Babel');
  project.write('configs/base.json', '{}');
  expect(project.start()).toBe('object, by Babel');
});

test("our version and Babel's count", () => {
  const project = projectWith(JSON_CONFIG);
  for (const name of ['babel-plugin-aspects', '@babel']) fs.unlinkSync(project.at(`node_modules/${name}`));
  const OURS = 'node_modules/babel-plugin-aspects';
  fs.cpSync(path.join(root, 'dist/cjs'), project.at(`${OURS}/dist/cjs`), { recursive: true });
  fs.symlinkSync(path.join(root, 'node_modules'), project.at(`${OURS}/node_modules`), 'junction');
  const setOurs = (version) =>
    project.write(`${OURS}/package.json`, JSON.stringify({ ...require('../../package.json'), version }));
  const setBabels = (version) => project.write('node_modules/@babel/core/package.json', JSON.stringify({ version }));
  project.write(
    'node_modules/@babel/core/index.js',
    `module.exports = require(${JSON.stringify(require.resolve('@babel/core'))});`,
  );
  setOurs('1.0.0');
  setBabels('7.30.0');
  expect([project.start(), project.start()]).toEqual([MISS, HIT]);
  setOurs('1.0.1');
  expect(project.start()).toBe(MISS);
  setBabels('7.30.1');
  expect(project.start()).toBe(MISS);
});

test.each([
  [
    'a preset of its own',
    { 'babel.config.json': '{ "presets": ["./team.js"] }', 'team.js': `module.exports = () => (${configFor('Pay')});` },
  ],
  [
    'a callback',
    { 'babel.config.js': `module.exports = ${configFor('Pay').replace('"pointcuts"', 'onCompiled() {}, $&')};` },
  ],
])('a config with %s is never cached', (_, files) => {
  const project = projectWith(files);
  expect([project.start(), project.start()]).toEqual([MISS, MISS]);
});

test('a warning is given at each start', () => {
  const project = projectWith({
    'babel.config.json': configFor('Pay').replace('"classes"', '"files": ["src", "gone"], $&'),
  });
  for (const output of [project.start(), project.start()]) expect(output).toMatch(/^guarded Pay.*'gone' in "files"/);
});

test('nothing is kept that was woven after a config changed under the running program', () => {
  const project = projectWith({
    ...JSON_CONFIG,
    'main.js': `if (process.env.EDIT) require('fs').writeFileSync('babel.config.json', process.env.EDIT); ${FILES['main.js']}`,
  });
  project.start({ EDIT: configFor('*') });
  project.write('babel.config.json', configFor('Pay'));
  expect(project.start()).toBe(MISS);
});

test('entries that are cut short, altered or garbage are misses, and are mended', () => {
  const project = warm(JSON_CONFIG);
  for (const spoil of [(text) => text.slice(0, -300).replace('try', 'tri'), () => 'a\n{"configs":1}\n\0']) {
    for (const entry of project.entries()) project.write(entry, spoil(project.read(entry)));
    expect(project.start()).toBe(MISS);
  }
  expect(project.start()).toBe(HIT);
});

test('a cache that cannot be written loses nothing', () => {
  // Permissions do not stop root, but a file in the place of the folder does.
  const project = projectWith({ ...JSON_CONFIG, 'node_modules/.cache': '' });
  expect([project.start(), project.start()]).toEqual([MISS, MISS]);
});

test('processes that start at once with different configs each get their own weaving', async () => {
  const project = projectWith({ 'babel.config.js': `module.exports = ${configBy('process.env.CLASSES')};` });
  const names = ['Pay', 'Mail', 'Pay'];
  const starts = names.map((CLASSES) => promisify(execFile)(process.execPath, ARGS, project.options({ CLASSES })));
  const firstLines = (await Promise.all(starts)).map(({ stdout }) => stdout.split('\n')[0]);
  expect(firstLines).toEqual(names.map((name) => `guarded ${name}`));
  expect(project.start({ CLASSES: 'Mail' })).toMatch(/^guarded Mail(, by Babel)?$/);
  expect(project.entries().filter((name) => name.endsWith('.tmp'))).toEqual([]);
});

test('it can be turned off, or moved', () => {
  const project = warm(JSON_CONFIG, { ASPECTS_CACHE_DIR: 'elsewhere' });
  expect(project.start({ ASPECTS_CACHE_DIR: 'elsewhere', ASPECTS_CACHE: 'off' })).toBe(MISS);
  expect(fs.existsSync(project.at(CACHE))).toBe(false);
});

test('an ES module is served with Babel loaded in no thread, and keeps its lines', () => {
  const project = projectWith({
    'babel.config.mjs': `export default ${configFor('Pay')};`,
    'main.mjs':
      'class Pay {\n  run() {\n    throw new Error();\n  }\n}\ntry { new Pay().run() } catch (error) { console.log(error.stack) }',
    'watch.js': `const Module = require('module'); const { load } = Module.prototype;
      Module.prototype.load = function (file) {
        if (/@babel.core.lib.index/.test(file)) require('fs').writeSync(1, 'by Babel\\n');
        return load.call(this, file);
      };`,
  });
  const start = () => project.start({}, ['--require', './watch.js', '--import', ARGS[1], 'main.mjs']);
  expect(start()).toMatch(/^by Babel.*guarded Pay, Error, +at Pay.run \S+main.mjs:3:/);
  expect(start()).toMatch(/^guarded Pay, Error, +at Pay.run \S+main.mjs:3:/);
});
