// The programs of the other rigs, under the oldest version of each tool that the docs name.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { assertWoven } = require('./hosts-program');
const { appIn, installRig } = require('./support');

const rig = installRig('hosts-oldest');
const BUN = rig.at('node_modules/@oven/bun-linux-x64/bin/bun');
const bin = (name) => rig.at(`node_modules/${name}`);

function copyOf(source, type) {
  const app = appIn(rig.at(path.basename(source)));
  fs.cpSync(path.join(__dirname, 'rigs', source), app.folder, { recursive: true });
  app.write('package.json', JSON.stringify({ type }));
  return { ...app, node: (...args) => app.run(process.execPath, ...args) };
}

const app = copyOf('hosts', 'module');
const VITE = bin('vite/bin/vite.js');
const VITEST = bin('vitest/vitest.mjs');

function useDecorators(kind) {
  const text = app.read('tsconfig.json');
  app.write('tsconfig.json', text.replace(/(?<="experimentalDecorators": )\w+/, kind === 'legacy'));
}

/** These versions have no standard decorators. */
const LEGACY_ONLY = ['Rspack', "Bun's bundler"];

/** The minifier of Rspack 1.0 moves the calls in `main.ts` past the read of what they have logged. */
const compile = (tool, config) =>
  app.node(
    '--input-type=commonjs',
    '--eval',
    `require('${tool}')({ ...require('./${config}'), optimization: { minimize: false } }, (error, stats) => require('assert').ok(!error && !stats.hasErrors(), error ?? String(stats)))`,
  );

for (const [name, build] of Object.entries({
  Vite: () => app.node(VITE, 'build', '--ssr', 'src/main.ts'),
  esbuild: () => app.node('esbuild.js'),
  Rolldown: () => app.node(bin('.bin/rolldown'), '-c'),
  Rollup: () => app.node(bin('.bin/rollup'), '-c'),
  Rspack: () => compile('@rspack/core', 'rspack.config.cjs'),
  webpack: () => compile('webpack', 'webpack.config.cjs'),
  "Bun's bundler": () => app.run(BUN, 'bun-build.js'),
})) {
  test(name, (t) => {
    const decorators = LEGACY_ONLY.includes(name) ? 'legacy' : '2023-11';
    useDecorators(decorators);
    t.after(() => useDecorators('2023-11'));
    fs.rmSync(app.at('dist'), { recursive: true, force: true });
    build();
    assertWoven(app.node('dist/main.js'), decorators);
  });
}

test('tsx', () => assertWoven(app.node('--import', 'babel-plugin-aspects/register', '--import', 'tsx', 'src/main.ts')));

test('Vitest', () => void app.run('env', 'DECORATORS=2023-11', process.execPath, VITEST, 'run'));

test("Bun's preload names the version that it needs", () => {
  const { status, stderr } = app.attempt(BUN, '--preload', './bun-preload.js', 'src/main.ts');
  assert.match(stderr, /needs Bun 1\.5\.0 or later, and this is Bun 1\.2\.0/);
  assert.equal(status, 1);
});

const PREPROCESS = `import { vitePreprocess } from '@sveltejs/vite-plugin-svelte';
export default { preprocess: vitePreprocess({ script: true }) };`;

for (const name of ['vue', 'svelte']) {
  test(name, () => {
    const project = copyOf(`components/${name}`, 'module');
    // The templates' configs extend packages that are too new for these tools.
    project.write('tsconfig.json', '{ "compilerOptions": { "target": "es2022", "verbatimModuleSyntax": true } }');
    // The first Svelte 5 cannot strip a return type itself.
    project.write('svelte.config.js', PREPROCESS);
    project.node(VITEST, 'run');
  });
}

for (const config of ['jest.config.js', 'jest.swc.config.js']) {
  test(`Jest, with ${config}`, () => {
    const project = copyOf('jest-transformer', 'commonjs');
    project.write('tsconfig.json', project.read('tsconfig.json').replace('bundler', 'node'));
    project.node(bin('jest/bin/jest.js'), '--runInBand', '--no-watchman', '--no-cache', '-c', config);
  });
}
