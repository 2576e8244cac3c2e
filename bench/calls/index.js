const { spawn, spawnSync } = require('node:child_process');
const readline = require('node:readline');
const path = require('node:path');
const babel = require('@babel/core');
const esbuild = require('esbuild');
const { compare, PRESET, runForJson, summarise, writeOutput } = require('../tools');
const { programFor } = require('./program');

const TURNS = 25;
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

const canPin = spawnSync('taskset', ['-c', '0', 'true']).status === 0;

/** The cores of a shared machine are not equally fast. */
const onOneCore = (command, args) => (canPin ? ['taskset', ['-c', '0', command, ...args]] : [command, args]);

function start(file) {
  const child = spawn(...onOneCore(process.execPath, [file]), { stdio: ['pipe', 'pipe', 'inherit'] });
  const lines = readline.createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  async function sample() {
    child.stdin.write('.');
    const { done, value } = await lines.next();
    if (done) throw new Error(`${file} failed`);
    return Number(value);
  }
  return { sample, stop: () => child.stdin.end() };
}

/**
 * Nanoseconds a call for each candidate. Their processes stay up and take turns at short samples, because
 * a shared machine changes speed by the second. They are started anew `times` over, as each compiles a little differently.
 */
async function timeOnNode(candidates, kase, loop, times) {
  const files = candidates.map((candidate) => compile(candidate, kase, loop));
  const rounds = [];
  for (let time = 0; time < times; time++) {
    const processes = [];
    for (const file of files) {
      processes.push(start(file));
      // Each warms up alone.
      await processes.at(-1).sample();
    }
    for (let turn = 0; turn < TURNS; turn++) {
      const round = [];
      for (const { sample } of processes) round.push(await sample());
      rounds.push(round);
    }
    for (const { stop } of processes) stop();
  }
  return summarise(rounds);
}

/** The median of `times` processes, as now and then one compiles a method too early to inline all of it. */
function bytesOnNode(candidate, kase, loop, times) {
  const flags = ['--expose-gc', '--min-semi-space-size=128', '--max-semi-space-size=128'];
  const file = compile(candidate, kase, loop);
  return compare([() => runForJson(process.execPath, [...flags, file])], times)[0].value;
}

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

module.exports = { bytesOnNode, timeOnHermes, timeOnNode };
