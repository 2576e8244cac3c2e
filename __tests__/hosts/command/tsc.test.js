// The command's own logic, on the TypeScript that builds this package. The toolchain tests compare it with each tsc.
const fs = require('node:fs');
const { SourceMap } = require('node:module');
const { readRequest } = require('../../../dist/cjs/hosts/command/tsc/arguments');
const { ASPECTS, babelConfig, createTypedProject, whileWatching } = require('./support');

const PAY = `export class PayService {
  pay(amount: number) {
    if (amount < 0) throw new Error('negative');
    return amount;
  }
}
`;
const MAIN = "import { PayService } from './pay.js';\nnew PayService().pay(1);\n";
const OPTIONS = { module: 'node20', lib: ['es2021'], types: [], skipLibCheck: true, rootDir: 'src', outDir: 'dist' };

const tsconfig = (options, more) =>
  JSON.stringify({ compilerOptions: { ...OPTIONS, ...options }, include: ['src'], ...more });

const setUp = (options, files) =>
  createTypedProject({ 'tsconfig.json': tsconfig(options), 'src/pay.ts': PAY, 'src/main.ts': MAIN, ...files });

/** The place in the source to which the map leads from the `throw`. */
function originOfThrow(code, map) {
  const lines = code.split('\n');
  const line = lines.findIndex((text) => text.includes('throw new'));
  return new SourceMap(map).findEntry(line, lines[line].indexOf('throw'));
}

test.each([
  [['-p', 'a', '--outDir', 'b'], { isBuild: false, projects: ['a'], options: ['--outDir', 'b'] }],
  [['--Watch', 'false', '-d'], { isWatching: false, isQuery: false, options: ['-d'] }],
  [['-w', '--watchFile', 'x', 'a.ts'], { isWatching: true, options: ['a.ts'] }],
  [['-v'], { isQuery: true }],
  [['-b'], { isBuild: true, projects: ['.'] }],
  [['--build', 'a', '-v', '-f', 'b'], { projects: ['a', 'b'], isVerbose: true, isForced: true, isQuery: false }],
  [
    ['-b', '--pretty', 'false', '--locale', 'de', 'a'],
    { projects: ['a'], options: ['--pretty', 'false', '--locale', 'de'] },
  ],
  [['-b', '-d'], { isQuery: true }],
])('the command line %j', (args, request) => {
  expect(readRequest(args)).toMatchObject(request);
});

test('a file that is only imported is woven, and a map leads to its source, from any folder', () => {
  const project = setUp();
  project.write('tsconfig.json', tsconfig({ sourceMap: true }, { include: ['src/main.ts', 'src/aspects.ts'] }));
  expect(project.command(['tsc'], 'src')).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(project.node('dist/main.js')).toBe('audit pay');
  const map = JSON.parse(project.read('dist/pay.js.map'));
  expect(Object.keys(map).sort()).toEqual(['file', 'mappings', 'names', 'sourceRoot', 'sources', 'version']);
  expect(originOfThrow(project.read('dist/pay.js'), map)).toMatchObject({
    originalSource: '../src/pay.ts',
    originalLine: 2,
    originalColumn: 20,
  });
  expect(project.filesIn('src')).toEqual(['aspects.ts', 'main.ts', 'pay.ts']);
});

test("a pointcut's aspect and its imports are compiled, though the project's own files do not lead to them", () => {
  const project = setUp({}, { 'src/aspects.ts': `${ASPECTS}export * from './tax.js';`, 'src/tax.ts': PAY });
  project.write('tsconfig.json', tsconfig({}, { include: ['src/main.ts'] }));
  expect(project.command(['tsc']).status).toBe(0);
  expect(project.node('dist/main.js')).toBe('audit pay');
  expect(project.read('dist/tax.js')).toContain('finally');
});

test.each([
  ['./src/audit.ts', 'src/audit.ts'],
  ['./src/audit', 'src/audit.ts'],
  ['./src/audit', 'src/audit/index.ts'],
  ['./src/audit.mts', 'src/audit.mts'],
  ['./src/audit.tsx', 'src/audit.tsx'],
])('the aspect %s in %s is imported by the name that tsc gives it', (module, source) => {
  const project = setUp(
    { jsx: 'react' },
    {
      'package.json': '{ "type": "module" }',
      'babel.config.json': babelConfig({ aspect: `${module}#Audit` }),
      [source]: ASPECTS,
    },
  );
  expect(project.command(['tsc'])).toMatchObject({ status: 0, stdout: '' });
  expect(project.node('dist/main.js')).toBe('audit pay');
});

test('an aspect that has a file for each platform keeps its short name, so that a bundler can choose', () => {
  const config = babelConfig({ aspect: './src/aspects#Audit' });
  const project = setUp({}, { 'babel.config.json': config, 'src/aspects.native.ts': ASPECTS });
  expect(project.command(['tsc']).status).toBe(0);
  expect(project.read('dist/pay.js')).toContain('require("./aspects")');
});

test('inline maps hold the original text, also for two files that are woven alike', () => {
  const project = setUp(
    { inlineSourceMap: true, inlineSources: true, sourceRoot: '/app' },
    { 'src/tax.ts': `\n\n${PAY}` },
  );
  expect(project.command(['tsc', '--outDir', project.at('out')]).status).toBe(0);
  for (const [name, originalLine] of Object.entries({ pay: 2, tax: 4 })) {
    const code = project.read(`out/${name}.js`);
    const map = JSON.parse(Buffer.from(code.split('base64,')[1], 'base64'));
    expect(map).toMatchObject({
      sourceRoot: '/app/',
      sources: [`${name}.ts`],
      sourcesContent: [project.read(`src/${name}.ts`)],
    });
    expect(originOfThrow(code, map)).toMatchObject({ originalLine });
  }
});

test('without an outDir, and with a JSX pragma, the output is beside the source', () => {
  const view = `/** @jsx h */
    import { PayService } from './pay.js';
    const h = (tag: string) => tag;
    export class ViewService { show() { return <b /> } }
    new PayService().pay(new ViewService().show().length);`;
  const project = setUp(
    { outDir: undefined, jsx: 'react', strict: false },
    { 'src/view.tsx': view, 'src/pay.js': 'old' },
  );
  expect(project.command(['tsc']).stdout).toBe('');
  expect(project.node('src/view.js')).toBe('audit show\naudit pay');
  expect(project.read('src/pay.js')).not.toContain('aspects-tsc');
});

test('an option that asks for no JavaScript gets none', () => {
  const project = setUp({ noEmitOnError: true }, { 'src/bad.ts': 'export const a: number = "a";' });
  for (const [status, ...args] of [[1], [2, '--noEmit']]) {
    expect(project.command(['tsc', ...args])).toMatchObject({
      status,
      stdout: expect.stringContaining('src/bad.ts(1,14): error TS2322'),
    });
  }
  expect(project.command(['tsc', '--version']).stdout).toMatch(/^Version \d/);
  expect(project.filesIn('dist')).toEqual([]);
});

describe('nothing is written, and there is one message, for', () => {
  const DROPPED = 'export const Tax = class TaxService { @Audit pay() {} }; declare const Audit: any;';
  test.each([
    [
      'a syntax error in a woven file',
      { 'src/pay.ts': `${PAY}class {` },
      /^src\/pay\.ts\(7,8\): error TS1005: '}' expected\.\n$/,
    ],
    ['a syntax error in another file', { 'src/main.ts': 'let a = ;' }, /^src\/main\.ts\(1,9\): error TS1109.*\n$/],
    [
      'a tsconfig that does not parse',
      { 'tsconfig.json': tsconfig().slice(0, -1) },
      /^tsconfig\.json\(1,\d+\): error TS1005.*\n$/,
    ],
    [
      'a missing base',
      { 'tsconfig.json': tsconfig({}, { extends: './gone.json' }) },
      /^error TS5083: Cannot read file.*gone\.json.*\n$/,
    ],
    [
      'a missing aspect',
      { 'src/aspects.ts': 'export const Other = 1;' },
      /^babel-plugin-aspects: .*names an export that .*aspects\.ts does not have/,
    ],
    [
      'a decorator that tsc would drop',
      { 'tsconfig.json': tsconfig({ experimentalDecorators: true }), 'src/tax.ts': DROPPED },
      /^babel-plugin-aspects: src\/tax\.ts: With "experimentalDecorators"/,
    ],
  ])('%s', (_, files, message) => {
    const project = setUp({ declaration: true }, files);
    const { status, stdout, stderr } = project.command(['tsc']);
    expect([status, stdout + stderr]).toEqual([1, expect.stringMatching(message)]);
    expect(project.filesIn('dist')).toEqual([]);
  });

  test.each(['include', 'paths'])('sources that "%s" names by an absolute path', (key) => {
    const project = setUp({}, { 'src/main.ts': MAIN.replace('./pay.js', key === 'paths' ? 'pay' : './pay.js') });
    const paths = { pay: [project.at('src/pay.ts')] };
    project.write(
      'tsconfig.json',
      key === 'paths' ? tsconfig({ paths }) : tsconfig({}, { include: [project.at('src')] }),
    );
    expect(project.command(['tsc'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('by an absolute path'),
    });
    expect([project.filesIn('dist'), project.filesIn('src')]).toEqual([[], ['aspects.ts', 'main.ts', 'pay.ts']]);
  });

  test('references that form a circle', () => {
    const project = setUp({}, { 'tsconfig.json': tsconfig({ composite: true }, { references: [{ path: '.' }] }) });
    expect(project.command(['tsc', '-b'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('form a circle'),
    });
  });

  test('a missing TypeScript', () => {
    const project = setUp();
    fs.unlinkSync(project.at('node_modules/typescript'));
    expect(project.command(['tsc'])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('npm install --save-dev typescript'),
    });
  });
});

test('a watcher follows errors, edits and new files, and leaves no temporary file', async () => {
  const project = setUp({}, { 'src/pay.ts': 'class {', '.tmp/keep': '' });
  const TMPDIR = project.at('.tmp');
  await whileWatching(
    project,
    ['tsc', '--watch'],
    async (until) => {
      await until(/TS1005[^]*Found 1 error\. Watching/);
      project.write('src/pay.ts', PAY);
      await until(/Found 0 errors/);
      expect(project.node('dist/main.js')).toBe('audit pay');
      project.write('src/more/tax.ts', 'class TaxService { tax() {} } new TaxService().tax(); export {}');
      await until(/Found 0 errors/);
      expect(project.node('dist/more/tax.js')).toBe('audit tax');
      project.write('src/main.ts', `${MAIN}\n`);
      await until(/File change detected/);
    },
    { TMPDIR },
  );
  expect(fs.readdirSync(TMPDIR).filter((name) => name.startsWith('aspects'))).toEqual([]);
}, 300_000);
