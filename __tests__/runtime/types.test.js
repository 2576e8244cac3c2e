const path = require('node:path');
const ts = require('typescript');

test.each([
  [false, 'standard.ts'],
  [true, 'usage.ts'],
  [false, 'ready-made.ts'],
])('the types hold with experimentalDecorators: %p, in %s', (experimentalDecorators, file) => {
  const options = {
    experimentalDecorators,
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: file === 'ready-made.ts' ? ['node'] : [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.Node16,
  };
  const program = ts.createProgram([path.join(__dirname, 'types', file)], options);
  expect(ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), ts.createCompilerHost(options))).toBe('');
});
