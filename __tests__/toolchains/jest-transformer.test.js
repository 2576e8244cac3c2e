const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');
const { installRig } = require('./support');

const app = installRig('jest-transformer');

function jest(config, ...args) {
  const flags = config.includes('esm') ? ['--experimental-vm-modules'] : [];
  const common = ['--runInBand', '--no-watchman', '--cacheDirectory=.cache', '--json', '-c', config];
  const { stdout, stderr } = app.attempt(
    process.execPath,
    ...flags,
    'node_modules/jest/bin/jest.js',
    ...common,
    ...args,
  );
  assert.ok(stdout.startsWith('{'), stdout + stderr);
  return { ...JSON.parse(stdout), stderr };
}

function assertPassed({ numPassedTests, success, stderr }, count) {
  assert.deepEqual([success, numPassedTests], [true, count], stderr);
}

function edit(t, name, change) {
  const before = app.read(name);
  t.after(() => app.write(name, before));
  app.write(name, change(before));
}

function assertFullCoverage() {
  const summary = JSON.parse(app.read('coverage/coverage-summary.json'));
  const { branches, statements, functions } = summary[app.at('src/bank.ts')];
  assert.deepEqual([branches.total, branches.pct, statements.pct, functions.pct], [2, 100, 100, 100]);
  assert.equal(summary[app.at('src/orders.ts')].branches.total, 0);
}

const COVERAGE = ['--coverage', '--coverageReporters=json-summary'];

app.write(
  'jest.swc.esm.config.js',
  `${app.read('jest.swc.config.js')}module.exports.extensionsToTreatAsEsm = ['.ts'];`,
);

for (const [name, commonJs, esm] of [
  ['ts-jest', 'jest.config.js', 'jest.esm.config.js'],
  ['@swc/jest', 'jest.swc.config.js', 'jest.swc.esm.config.js'],
]) {
  test(`${name}: aspects run, lines hold, mocks are hoisted, and coverage counts no generated branch`, () => {
    assertPassed(jest(commonJs, ...COVERAGE), 3);
    assertFullCoverage();
  });

  test(`${name}, with ES modules`, () => assertPassed(jest(esm, 'bank'), 2));
}

test('V8 coverage finds every line run', () => {
  assertPassed(jest('jest.swc.config.js', 'bank', ...COVERAGE, '--coverageProvider=v8'), 2);
  assert.equal(JSON.parse(app.read('coverage/coverage-summary.json'))[app.at('src/bank.ts')].lines.pct, 100);
});

test("an edited pointcut gets past Jest's cache", (t) => {
  assertPassed(jest('jest.swc.config.js', 'bank'), 2);
  edit(t, 'babel.config.json', (text) => text.replace('*Service', 'Other'));
  assert.match(jest('jest.swc.config.js', 'bank').stderr, /- +"place {/);
});

test('ts-jest reports the type errors of the source, also those that depend on a woven file', (t) => {
  edit(t, 'src/orders.ts', (text) => text.replace(': Promise<string>', ''));
  app.write('src/wrong.ts', "export class WrongService {\n  run(): number {\n    return 'text';\n  }\n}");
  app.write(
    'src/later.ts',
    "import { OrderService } from './orders';\nexport const a: Promise<number> = new OrderService().place('');",
  );
  app.write('src/own.test.ts', "import './wrong';");
  app.write('src/other.test.ts', "import './orders';\nimport './later';");
  t.after(() => ['wrong', 'later', 'own.test', 'other.test'].forEach((name) => fs.rmSync(app.at(`src/${name}.ts`))));
  const errors = jest('jest.config.js', 'own.test', 'other.test')
    .stderr.replace(/\x1b\[\d+m/g, '') // eslint-disable-line no-control-regex -- ts-jest colours its errors
    .match(/src\/\S+ - error TS\d+/g);
  assert.deepEqual(errors.sort(), ['src/later.ts:2:14 - error TS2322', 'src/wrong.ts:3:5 - error TS2322']);
});

test('ts-jest with standard decorators and isolatedModules', (t) => {
  edit(t, 'tsconfig.json', (text) => text.replace('experimentalDecorators', 'isolatedModules'));
  assertPassed(jest('jest.config.js'), 3);
});
