const { createSpy } = require('../support/aspects');
const { execute, MODES, transform } = require('../support/compile');
const { createProject } = require('../support/project');

describe.each(MODES)('babel-plugin-macros, under $title', (mode) => {
  const project = createProject({
    'shout.macro.js': `
      const { createMacro } = require(${JSON.stringify(require.resolve('babel-plugin-macros'))});
      module.exports = createMacro(({ references, babel: { types: t, template } }) => {
        for (const { parentPath: call } of references.default) {
          const text = call.get('arguments.0').evaluate().value.toUpperCase();
          call.getStatementParent().insertBefore(template.statement.ast\`log.push(\${t.stringLiteral(text)})\`);
          call.replaceWith(t.stringLiteral(text));
        }
      });`,
  });

  test('expands a macro wherever the rewrite has moved it', () => {
    const { code } = transform(
      `import shout from './shout.macro';
      import { weave } from 'babel-plugin-aspects/runtime';
      const word = 'outer';
      export class A {
        @Spy last() { const word = 'local'; return shout(word) }
        @Spy early(a) { if (a) return shout('early'); shout('late') }
        @Spy field = () => { return shout(word) };
        @Spy hidden = (shout) => shout;
      }
      export const plain = weave([Spy], () => { const word = 'plain'; return shout(word) });`,
      { ...mode, filename: project.at('input.ts'), plugins: ['macros'] },
    );
    const { Spy, seen } = createSpy();
    const log = [];
    const { A, plain } = execute(code, { Spy, log });
    const a = new A();
    const results = [a.last(), a.early(true), a.early(false), a.field(), a.hidden(1), plain()];
    expect(results).toEqual(['LOCAL', 'EARLY', undefined, 'OUTER', 1, 'PLAIN']);
    expect(seen.exits).toEqual(results);
    expect(log).toEqual(['LOCAL', 'EARLY', 'LATE', 'OUTER', 'PLAIN']);
  });
});
