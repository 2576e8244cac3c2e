const assert = require('node:assert/strict');
const fs = require('node:fs');
const { createRequire } = require('node:module');
const { test } = require('node:test');
const { promisify } = require('node:util');

/** Each way to weave an export, as its declaration and a call of it. */
const FORMS = {
  declared: ['export function NAME(a) { return "NAME body" }', 'NAME()'],
  arrow: ['export const NAME = ({ a } = {}) => "NAME body";', 'NAME()'],
  listed: ['export const NAMEFirst = 1, NAME = () => "NAME body";', 'NAME()'],
  object: ['export const NAME = { find() { return "NAME body" } };', 'NAME.find()'],
  byName: ['export function NAME(a) { return "NAME body" } weave([Retry({ attempts: 2 })], NAME);', 'NAME()'],
  literal: ['export const NAME = weave([Retry({ attempts: 2 })], (a) => "NAME body");', 'NAME()'],
};
const write = (prefix, part) =>
  Object.entries(FORMS).map(([form, parts]) => parts[part].replaceAll('NAME', `${prefix}_${form}`));

const SOURCES = {
  'aspect.mjs': `import { defineAspect } from 'babel-plugin-aspects/runtime';
    export const Mark = defineAspect({ onExit(call) { call.returnValue += ' advised' } });`,
  'library.mjs': `import { weave } from 'babel-plugin-aspects/runtime';
    import { Retry } from 'babel-plugin-aspects/aspects';
    ${[...write('used', 0), ...write('unused', 0)].join('\n')}
    export default () => 'unused_default body';`,
  'main.mjs': `import { ${Object.keys(FORMS).map((form) => `used_${form}`)} } from './library.mjs';
    console.log([${write('used', 1)}].join('\\n'));`,
};

const BUNDLERS = {
  esbuild: (load, input, file) => load('esbuild').build({ entryPoints: [input], bundle: true, outfile: file }),
  async rollup(load, input, file) {
    const plugins = [load('@rollup/plugin-node-resolve').nodeResolve()];
    await (await load('rollup').rollup({ input, plugins })).write({ file });
  },
  async rolldown(load, input, file) {
    await (await (await import(load.resolve('rolldown'))).rolldown({ input })).write({ file });
  },
  async webpack(load, entry, file) {
    const [, path, filename] = /(.*)\/(.*)/.exec(file);
    const stats = await promisify(load('webpack'))({ mode: 'production', entry, output: { path, filename } });
    assert.ok(!stats.hasErrors(), stats.toString());
  },
};

function testShaking(app) {
  test('an unused woven export is shaken out', async (t) => {
    const load = createRequire(app.at('package.json'));
    const pointcuts = [{ aspect: './shaking/aspect.mjs#Mark', files: 'shaking/library.mjs', functions: '*' }];
    const options = { cwd: app.folder, configFile: false, plugins: [[load('babel-plugin-aspects'), { pointcuts }]] };
    fs.mkdirSync(app.at('shaking'), { recursive: true });
    for (const [name, text] of Object.entries(SOURCES)) app.write(`shaking/${name}`, text);
    app.write(
      'shaking/library.mjs',
      load('@babel/core').transformFileSync(app.at('shaking/library.mjs'), options).code,
    );

    for (const [name, bundle] of Object.entries(BUNDLERS)) {
      await t.test(name, async () => {
        const file = `shaking/${name}.js`;
        await bundle(load, app.at('shaking/main.mjs'), app.at(file));
        assert.deepEqual(app.read(file).match(/unused_\w+/g), null);
        assert.deepEqual(
          app.run('node', file).split('\n'),
          Object.keys(FORMS).map((form) => `used_${form} body advised`),
        );
      });
    }
  });
}

module.exports = { testShaking };
