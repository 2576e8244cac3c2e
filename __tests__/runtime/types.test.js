// The toolchain tests compile the same files with the other versions of TypeScript.
const path = require('node:path');
const { createProject, root } = require('../support/project');
const { surprisesOf } = require('../support/type-errors');

const tsc = require.resolve('typescript/bin/tsc');
const typesIn = (names) => names.map((name) => path.join(__dirname, 'types', name));

test.each([
  [false, ['standard.ts', 'misuse.ts']],
  [true, ['usage.ts', 'misuse.ts']],
])('the types hold with experimentalDecorators: %p, in %j', (experimentalDecorators, names) => {
  expect(surprisesOf(tsc, createProject({}).folder, typesIn(names), { experimentalDecorators })).toEqual([]);
});

test('the ready-made aspects take the types of real libraries', () => {
  const options = { skipLibCheck: true, types: ['node'], typeRoots: [path.join(root, 'node_modules/@types')] };
  expect(surprisesOf(tsc, createProject({}).folder, typesIn(['ready-made.ts']), options)).toEqual([]);
});

test('an error that is unexpected, missing or differently worded is noticed', () => {
  const lines = ["const a: number = '';", 'const b = 1; // error: anything', "const c: number = ''; // error: boolean"];
  const { folder } = createProject({ 'wrong.ts': lines.join('\n') });
  const surprises = surprisesOf(tsc, folder, ['wrong.ts'], { lib: ['es5'] });
  expect(surprises.map((text) => text.slice(0, 11))).toEqual([1, 3, 2, 3].map((line) => `wrong.ts(${line},`));
});
