// What an app that ships a whole woven library pays: in bytes, at a cold start, and on Hermes.
const path = require('node:path');
const babel = require('@babel/core');
const { onOneCore } = require('../processes');
const { compare, runForJson, writeOutput } = require('../tools');
const { bundle } = require('./bundles');
const { documentOf } = require('./document');

/** Minified bytes that weaving adds to each member and function, without the runtime, and how much the library grows. */
function measureSize() {
  const [plain, woven] = ['plain', 'everything'].map((way) =>
    bundle(way, `export * from './index.js';`, { format: 'esm' }),
  );
  return {
    bytes: (woven.libraryBytes - plain.libraryBytes) / woven.members,
    growth: woven.libraryBytes / plain.libraryBytes,
  };
}

const ENTRY = `
  import * as library from './index.js';
  import { counts } from './advice.js';
  export function run(text) {
    const parsed = library.parse(text);
    if (!parsed.services.length || !counts[0] || counts[0] !== counts[1]) throw new Error('The advice went wrong');
    return library.stringify.bind(undefined, parsed);
  }`;

/** Milliseconds to load the bundle and parse one document: with a wrapper on each method, and woven. */
function timeColdStart(node, times) {
  const jobs = ['wrapped', 'methods'].map((way) => {
    const file = writeOutput(`start-${way}-bundle.js`, bundle(way, ENTRY, { format: 'cjs' }).code);
    const program = `const started = performance.now();
      require(${JSON.stringify(file)}).run(${JSON.stringify(documentOf(10))});
      const ms = performance.now() - started;
      console.log(ms);`;
    const starter = writeOutput(`start-${way}.js`, program);
    return () => runForJson(node, [starter]);
  });
  return compare(jobs, times);
}

/** Milliseconds to parse and print on Hermes: with a wrapper on each method, and woven. */
function timeLibraryOnHermes(times) {
  const folder = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' }[process.platform];
  const hermes = path.join(path.dirname(require.resolve('hermes-engine-cli/package.json')), folder, 'hermes');
  const entry = `${ENTRY}
    const started = Date.now();
    for (let count = 0; count < 3; count++) run(${JSON.stringify(documentOf())})();
    print((Date.now() - started) / 3);`;
  const presets = [[require.resolve('@react-native/babel-preset'), { enableBabelRuntime: false, dev: false }]];
  const options = { configFile: false, babelrc: false, filename: 'bundle.js', sourceType: 'script', presets };
  const jobs = ['wrapped', 'methods'].map((way) => {
    const { code } = babel.transformSync(bundle(way, entry, { minify: false, target: 'es2022' }).code, options);
    const file = writeOutput(`library-hermes-${way}.js`, code);
    return () => runForJson(...onOneCore(hermes, ['-O', '-w', file]));
  });
  return compare(jobs, times);
}

module.exports = { measureSize, timeColdStart, timeLibraryOnHermes };
