const path = require('node:path');
const babel = require('@babel/core');
const esbuild = require('esbuild');
const { onOneCore, timeInTurns } = require('../processes');
const { compare, PRESET, runForJson, writeOutput } = require('../tools');
const { programFor } = require('./program');

const BARE = { configFile: false, babelrc: false, cwd: __dirname };

/** The other libraries need legacy decorators. Ours runs with its default. */
function compile(candidate, kase, loop) {
  const decorators = candidate.isWoven
    ? PRESET
    : { plugins: [['@babel/plugin-proposal-decorators', { version: 'legacy' }]] };
  const presets = [['@babel/preset-env', { targets: { node: 'current' } }], decorators, '@babel/preset-typescript'];
  const { code } = babel.transformSync(programFor(candidate, kase, loop), { ...BARE, filename: 'program.ts', presets });
  return writeOutput(`${kase.id}-${loop}-${candidate.title}.js`, code);
}

/** Nanoseconds a call for each candidate. */
const timeOnNode = (node, candidates, kase, loop, times) =>
  timeInTurns(
    node,
    candidates.map((candidate) => [compile(candidate, kase, loop)]),
    times,
  );

const HERMES_FOLDERS = { linux: 'linux64-bin', darwin: 'osx-bin', win32: 'win64-bin' };

/** As in an app, the React Native preset compiles the runtime too. */
function timeOnHermes(candidates, kase, times) {
  const hermes = path.join(
    path.dirname(require.resolve('hermes-engine-cli/package.json')),
    HERMES_FOLDERS[process.platform],
    'hermes',
  );
  const jobs = candidates.map((candidate) => {
    const entry = compile(candidate, kase, 'own');
    const [bundle] = esbuild.buildSync({
      entryPoints: [entry],
      bundle: true,
      external: ['node:fs'],
      write: false,
      target: 'es2021',
    }).outputFiles;
    const presets = [[require.resolve('@react-native/babel-preset'), { enableBabelRuntime: false, dev: false }]];
    const { code } = babel.transformSync(bundle.text, {
      ...BARE,
      filename: 'bundle.js',
      sourceType: 'script',
      presets,
    });
    const file = writeOutput(`${kase.id}-hermes-${candidate.title}.js`, code);
    return () => runForJson(...onOneCore(hermes, ['-O', '-w', file]));
  });
  return compare(jobs, times);
}

module.exports = { timeOnHermes, timeOnNode };
