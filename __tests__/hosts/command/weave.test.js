const fs = require('node:fs');
const ts = require('typescript');
const { ASPECTS, babelConfig, createTypedProject, whileWatching } = require('./support');

const PAY = 'export class PayService {\n  pay(amount: number): number {\n    return amount;\n  }\n}\n';
const WEAVE = ['weave', 'src', '--out-dir', 'woven'];
const OURS = ['.gitignore', '.woven-files'];
const OPTIONS = { module: 'node20', lib: ['es2022', 'dom'], types: [], strict: true, skipLibCheck: true };

/** Compiles the files of a folder with TypeScript, and gives the errors and each output by its name. */
function compile(project, folder) {
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...OPTIONS, declaration: true, removeComments: true },
    project.folder,
  );
  const names = project.filesIn(folder).filter((name) => name.endsWith('.ts'));
  const program = ts.createProgram(
    names.map((name) => project.at(`${folder}/${name}`)),
    options,
  );
  program.emit();
  return ts.getPreEmitDiagnostics(program).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText));
}

test('weaves what has aspects, and copies the rest byte for byte', () => {
  const others = {
    'plain.ts': '\uFEFFconst a =  (1)\r\n',
    'assets/logo.png': Buffer.from([0, 255, 1]),
    'types.d.ts': PAY,
  };
  const project = createTypedProject({ 'src/pay.ts': PAY, 'src/node_modules/a.js': '' });
  for (const [name, content] of Object.entries(others)) project.write(`src/${name}`, content);
  expect(project.command(WEAVE)).toMatchObject({ status: 0, stdout: '', stderr: 'Wove 1 of 5 files into woven.\n' });
  expect(project.filesIn('woven')).toEqual([
    ...OURS,
    'aspects.ts',
    'assets/logo.png',
    'pay.ts',
    'plain.ts',
    'types.d.ts',
  ]);
  expect(project.read('woven/pay.ts')).toMatch(
    /^\/\/ @ts-nocheck\n[^]*"\.\/aspects\.js"[^]*pay\(amount: number\): number/,
  );
  for (const [name, content] of Object.entries(others)) {
    expect(fs.readFileSync(project.at(`woven/${name}`))).toEqual(Buffer.from(content));
  }
  expect(project.command(['list']).stdout).toContain('1 woven member in 1 of 3 files');
});

test('the copy has the types of the source, runs its aspects, and keeps its lines', () => {
  const source = `#!/usr/bin/env node
/// <reference lib="es2023" />
import { weave } from 'babel-plugin-aspects/runtime';
import { Audit } from './aspects.js';

export class RowService<Row extends { id: number }> {
  rows: Row[] = [];
  /** Finds one. */
  find(id: number) {
    // Comments and
    // templates have several lines.
    if (id < 0) return \`no
      row\`;
    if (id) return this.rows.findLast((row) => row.id === id);
  }
  chain() { return this; }
  log() { console.log('body'); }
  async load<Key>(key: Key, { limit = 1 } = {}) { return { key, limit }; }
  get size() { return this.rows.length; }
  set size(value) { this.rows.length = value; }
  *each() { yield* this.rows; return 'end' as const; }
  count = (extra: number) => this.rows.length + extra;
  static make() { return new RowService<{ id: 1 }>(); }
  fail() { throw new Error('failed'); }
}
export const double = weave([Audit], (value: number) => [value, value]);
`;
  const main = `import { double, RowService } from './rows.js';
    const service = RowService.make();
    service.log();
    console.log(double(service.count(1)).map((each) => each + 1), [...service.each()], service.find(0));`;
  const project = createTypedProject({ 'src/rows.ts': source, 'src/main.ts': main });
  expect(project.command(WEAVE).status).toBe(0);
  const lineOf = (text) => text.split('\n').findIndex((line) => line.includes("'failed'"));
  expect(lineOf(project.read('woven/rows.ts'))).toBe(lineOf(source));

  expect([compile(project, 'src'), compile(project, 'woven')]).toEqual([[], []]);
  const declarationsIn = (folder) => project.read(`${folder}/rows.d.ts`).replace(/^import .*\n/gm, '');
  expect(declarationsIn('woven')).toBe(declarationsIn('src'));
  expect(declarationsIn('woven')).toContain('find(id: number): ');
  expect(project.node('woven/main.js')).toBe(
    'audit make\naudit log\nbody\naudit count\naudit double\naudit each\naudit find\n[ 2, 2 ] [] undefined',
  );
});

test('several paths keep their places, and the copy may lie inside its input', () => {
  const project = createTypedProject({ 'test/pay.ts': PAY, 'other/a.ts': '' });
  project.command(['weave', 'src', 'test/pay.ts', '--out-dir', 'woven']);
  expect(project.filesIn('woven')).toEqual([...OURS, 'src/aspects.ts', 'test/pay.ts']);
  for (let run = 0; run < 2; run++) project.command(['weave', 'src', '--out-dir', 'src/copy']);
  expect(project.filesIn('src/copy')).toEqual([...OURS, 'aspects.ts']);
});

test('removes and replaces only the files that it wrote', () => {
  const project = createTypedProject({ 'src/old/pay.ts': PAY, 'woven/mine.ts': 'mine', 'outside.ts': '' });
  project.command(WEAVE);
  project.remove('src/old');
  project.write('woven/.woven-files', `${project.read('woven/.woven-files')}../outside.ts\n`);
  expect(project.command(WEAVE).status).toBe(0);
  expect(fs.readdirSync(project.at('woven'))).toEqual(['.woven-files', 'aspects.ts', 'mine.ts']);
  expect(project.read('outside.ts')).toBe('');

  project.write('src/mine.ts', 'theirs');
  expect(project.command(WEAVE)).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('woven/mine.ts was not written by'),
  });
  expect(project.read('woven/mine.ts')).toBe('mine');
});

test.each(['src', '.', 'link'])('refuses the folder %s, which holds its input', (folder) => {
  const project = createTypedProject({ 'src/pay.ts': PAY });
  project.link('link', 'src');
  expect(project.command(['weave', 'src', '--out-dir', folder])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('holds "src", which is to be woven'),
  });
  expect(project.read('src/pay.ts')).toBe(PAY);
});

test('a syntax error is one message, after which nothing is written or started', () => {
  const project = createTypedProject({ 'src/a.ts': PAY, 'src/pay.ts': `${PAY}}` });
  expect(project.command([...WEAVE, '--', process.execPath, '-p', '1'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(
      /^babel-plugin-aspects: src\/pay\.ts: Unexpected token \(6:0\)[^]*Nothing was written/,
    ),
  });
  expect(project.filesIn('woven')).toEqual([]);
});

test('the command after -- sees the copy, and gives the exit code', () => {
  const project = createTypedProject({});
  const script = 'process.exitCode = fs.readdirSync("woven").length';
  expect(project.command([...WEAVE, '--watch', '--', process.execPath, '-e', script]).status).toBe(3);
  expect(project.command([...WEAVE, '--', 'no-such-command'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('Cannot start "no-such-command"'),
  });
});

test('a watcher follows its inputs, and stops with its command when the Babel config changes', async () => {
  const project = createTypedProject({ 'src/pay.ts': PAY });
  const server = [process.execPath, '-e', 'console.log("serving"); setInterval(() => {}, 1000)'];
  const status = await whileWatching(project, [...WEAVE, '--watch', '--', ...server], async (until, closed) => {
    await until(/Wove 1 of 2[^]*serving|serving[^]*Wove 1 of 2/);
    project.write('src/pay.ts', `${PAY}}`);
    await until(/Unexpected token/);
    expect(project.read('woven/pay.ts')).toContain('finally');
    project.rename('src/pay.ts', 'src/pay.txt');
    await until(/Wove 0 of 2/);
    project.write('src/deep/tax.ts', PAY);
    await until(/Wove 1 of 3/);
    expect(project.filesIn('woven')).toEqual([...OURS, 'aspects.ts', 'deep/tax.ts', 'pay.txt']);
    project.write('src/aspects.ts', ASPECTS.replace('Audit', 'Renamed'));
    await until(/names an export that/);
    project.write('babel.config.json', babelConfig({ classes: 'None' }));
    await until(/babel\.config\.json has changed\. Start the command again/);
    // The output ends only when the command, which shares it, has ended too.
    await closed;
  });
  expect(status).toBe(1);
}, 300_000);
