// Times `babel-plugin-aspects tsc` beside plain `tsc` on a real project: the TypeScript sources that RxJS publishes,
// with an aspect on every method of every class.
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { compare } = require('./tools');

const root = path.join(__dirname, '..');
const bin = path.join(root, require('../package.json').bin['babel-plugin-aspects']);
const folderOf = (name) => path.dirname(require.resolve(`${name}/package.json`));

const ROUNDS = 3;
/** TypeScript 6 builds this package, and the benchmark's own package.json brings 7. */
const COMPILERS = [path.join(root, 'node_modules/typescript'), folderOf('typescript-7')];

const FILES = {
  'package.json': '{}',
  'babel.config.json': JSON.stringify({
    plugins: [['babel-plugin-aspects', { pointcuts: [{ aspect: './src/audit#Audit', classes: '*' }] }]],
  }),
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      target: 'es2022',
      module: 'node20',
      types: [],
      declaration: true,
      sourceMap: true,
      skipLibCheck: true,
      rootDir: 'src',
      outDir: 'dist',
    },
    include: ['src/**/*.ts'],
  }),
  'src/audit.ts': `import { defineAspect } from 'babel-plugin-aspects/runtime';
export const Audit = defineAspect({ onEntry() {} });`,
};

function createProject(folder, typescript) {
  fs.cpSync(path.join(folderOf('rxjs'), 'src'), path.join(folder, 'src'), { recursive: true });
  for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(path.join(folder, name), text);
  fs.mkdirSync(path.join(folder, 'node_modules'));
  const links = { 'babel-plugin-aspects': root, '@babel': path.join(root, 'node_modules/@babel'), typescript };
  for (const [name, target] of Object.entries(links)) {
    fs.symlinkSync(target, path.join(folder, 'node_modules', name), 'junction');
  }
}

function rowFor(typescript) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'aspects-bench-'));
  // RxJS has a few type errors under today's TypeScript. Both builds must report the same ones.
  const reports = new Set();
  const timerOf = (args, isWoven) => () => {
    fs.rmSync(path.join(folder, 'dist'), { recursive: true, force: true });
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    const seconds = (performance.now() - start) / 1000;
    reports.add(`${status}\n${stdout}`);
    if (reports.size > 1) throw new Error(`The builds differ:\n${[...reports].join('\n')}${stderr}`);
    const output = fs.readFileSync(path.join(folder, 'dist/internal/Subject.js'), 'utf8');
    if (output.includes('babel-plugin-aspects') !== isWoven) throw new Error(`${args} wove the wrong thing.`);
    return seconds;
  };
  try {
    createProject(folder, typescript);
    const [plain, ours] = compare(
      [timerOf([path.join(typescript, 'bin/tsc')], false), timerOf([bin, 'tsc'], true)],
      ROUNDS,
    );
    const { version } = require(path.join(typescript, 'package.json'));
    return `| ${version} | ${plain.value.toFixed(1)} s | ${ours.value.toFixed(1)} s | ${ours.ratio.toFixed(1)}x |`;
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

async function measure() {
  const head = ['| TypeScript | `tsc` | `babel-plugin-aspects tsc` | Ratio |', '| --- | --- | --- | --- |'];
  return [...head, ...COMPILERS.map(rowFor)].join('\n');
}

module.exports = { measure };

if (require.main === module) measure().then(console.log);
