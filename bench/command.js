// Times `babel-plugin-aspects list` on projects of growing size, from the start of its process to the end.
const { execFileSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const root = path.join(__dirname, '..');
const bin = path.join(root, require('../package.json').bin['babel-plugin-aspects']);

const SIZES = [1250, 2500, 5000];
const FILES_IN_FOLDER = 25;
const METHODS = 6;

const CONFIG = `module.exports = {
  presets: [
    ['@babel/preset-env', { targets: { node: 'current' } }],
    '@babel/preset-typescript',
    ['babel-plugin-aspects/preset', { pointcuts: [{ aspect: './src/audit#Audit', classes: '*Service' }] }],
  ],
};`;

const method = (decorator, index) => `
  ${decorator}async find${index}(id: string, limit: number = 10): Promise<Row[]> {
    const rows = await this.repository.query({ id, limit });
    if (!rows.length) throw new Error(\`Nothing for \${id}\`);
    return rows.filter((row) => row.active).map((row) => ({ ...row, seen: true }));
  }
`;

const classOf = (name, decorator) => `import { Audit } from '../audit';
import type { Repository, Row } from '../repository';

export class ${name} {
  constructor(private readonly repository: Repository) {}
${Array.from({ length: METHODS }, (_, index) => method(decorator, index)).join('')}}
`;

/** Half of the files are woven: a quarter by the pointcut, and a quarter by decorators. */
const KINDS = [
  (index) => classOf(`Orders${index}Service`, ''),
  (index) => classOf(`Orders${index}Controller`, '@Audit '),
  (index) => classOf(`Orders${index}Mapper`, ''),
  (index) => classOf(`Orders${index}View`, ''),
];

function write(file, text) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, text);
}

function createProject(folder) {
  write(path.join(folder, 'package.json'), '{}');
  write(path.join(folder, '.gitignore'), 'dist\n*.log\n');
  write(path.join(folder, 'babel.config.js'), CONFIG);
  write(path.join(folder, 'src/audit.ts'), 'export const Audit = defineAspect({ onEntry() {} });');
  fs.mkdirSync(path.join(folder, 'node_modules'));
  fs.symlinkSync(root, path.join(folder, 'node_modules/babel-plugin-aspects'), 'junction');
  fs.symlinkSync(path.join(root, 'node_modules/@babel'), path.join(folder, 'node_modules/@babel'), 'junction');
}

function timeList(folder, size) {
  for (let index = 0; index < size; index++) {
    const file = path.join(folder, `src/part${Math.floor(index / FILES_IN_FOLDER)}/file${index}.ts`);
    write(file, KINDS[index % KINDS.length](index));
  }
  const start = performance.now();
  const output = execFileSync(process.execPath, [bin, 'list', '--json'], { cwd: folder, maxBuffer: Infinity });
  const seconds = (performance.now() - start) / 1000;
  const members = JSON.parse(output).members.length;
  if (members !== Math.ceil(size / 4) * 2 * METHODS) throw new Error(`${size} files gave ${members} members.`);
  return { size, members, seconds };
}

async function measure() {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'aspects-bench-'));
  try {
    createProject(folder);
    const runs = SIZES.map((size) => timeList(folder, size));
    const perFile = ({ seconds, size }) => seconds / size;
    const rowOf = (run) =>
      `| ${run.size} | ${run.members} | ${run.seconds.toFixed(1)} s | ${(perFile(run) / perFile(runs[0])).toFixed(2)} |`;
    const head = [
      '| Files | Woven members | `list` | Time for each file, against the smallest |',
      '| --- | --- | --- | --- |',
    ];
    return [...head, ...runs.map(rowOf)].join('\n');
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

module.exports = { measure };

if (require.main === module) measure().then(console.log);
