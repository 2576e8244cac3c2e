// The Jest transformer's own logic. The toolchain tests run it under Jest, with ts-jest and @swc/jest.
const { SourceMap } = require('node:module');
const { createTransformer } = require('babel-plugin-aspects/jest');
const { createProject } = require('../support/project');

const SOURCE = 'export class PayService {\n  run(): void {\n    throw new Error();\n  }\n}';
const configFor = (classes) =>
  JSON.stringify({ plugins: [['aspects', { pointcuts: [{ aspect: './a#A', classes }] }]] });

const project = createProject({
  'package.json': '{}',
  'a.js': 'export const A = {};',
  'babel.config.json': configFor('*Service'),
  'pay.ts': SOURCE,
  'compiler.js': `const ts = require(${JSON.stringify(require.resolve('typescript'))});
    const compilerOptions = { inlineSourceMap: true, target: 'es2022', module: 'commonjs' };
    exports.process = (code) => ({ code: ts.transpileModule(code, { compilerOptions }).outputText });`,
  'deaf.js': "exports.process = (_, filename) => ({ code: require('fs').readFileSync(filename, 'utf8') });",
});
const jestOptions = (more) => ({ config: { rootDir: project.folder }, configString: '', instrument: false, ...more });
const call = (method, options, source = SOURCE, more = {}) =>
  createTransformer({ transformer: '<rootDir>/compiler.js', ...options })[method](
    source,
    project.at('pay.ts'),
    jestOptions(more),
  );

test.each(['process', 'processAsync'])('%s gives compiled woven code, with one map to the source', async (method) => {
  const { code, map } = await call(method);
  const lines = code.split('\n');
  const line = lines.findIndex((text) => text.includes('throw new'));
  expect(code).toContain('require("babel-plugin-aspects/runtime")');
  expect(code.split('sourceMappingURL')).toHaveLength(2);
  expect(new SourceMap(map).findEntry(line, lines[line].indexOf('throw'))).toMatchObject({
    originalSource: project.at('pay.ts'),
    originalLine: 2,
    originalColumn: 4,
  });
});

test('a file with nothing to weave is left to the other transformer', () => {
  expect(call('process', {}, 'let a: 1;')).toEqual(require(project.at('compiler.js')).process('let a: 1;'));
});

test('the cache key follows the weaving, the source and coverage', () => {
  const keys = [
    call('getCacheKey'),
    call('getCacheKey', { pointcuts: [] }),
    call('getCacheKey', {}, `${SOURCE} 1;`),
    call('getCacheKey', {}, SOURCE, { instrument: true }),
  ];
  expect(new Set(keys).size).toBe(keys.length);
  expect(call('getCacheKey')).toBe(keys[0]);
});

test.each([
  [{ transformer: undefined }, '"transformer" must name the Jest transformer that compiles your code'],
  [{ transformer: 'not-installed' }, 'The Jest transformer "not-installed" is not found from'],
  [{ transformer: './package.json' }, 'is not a synchronous Jest transformer'],
  [{ transformer: './deaf.js' }, 'from the disk, and not the woven code that it was given'],
  [{ tsconfig: 'a' }, 'Unknown option "tsconfig". The options are transformer, root'],
])('%j is refused', (options, message) => {
  expect(() => call('process', options)).toThrow(message);
});
