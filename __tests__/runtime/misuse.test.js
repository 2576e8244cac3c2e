const babel = require('@babel/core');
const ts = require('typescript');
const { defineAspect, without } = require('babel-plugin-aspects/runtime');
const { createSpy, Stop, Through } = require('../support/aspects');
const { execute, inEachMode, MODERN, run, transform } = require('../support/compile');

const onEntry = () => {};

describe('options', () => {
  test.each([
    [
      { ignored: [] },
      /Unknown option "ignored"\. The options are decorators, ignore, pointcuts, onGenerated, onCompiled/,
    ],
    [{ ignore: 'mobx' }, /"ignore" must be an array of import sources, not 'mobx'/],
    [{ ignore: [1] }, /"ignore" takes globs and regular expressions, not 1/],
    [{ decorators: '2022-03' }, /"decorators" must be "2023-11" or "legacy", not '2022-03'/],
    [{ onGenerated: 'log' }, /"onGenerated" must be a function/],
    [{ onCompiled: null }, /"onCompiled" must be a function/],
    [{ pointcuts: {} }, /"pointcuts" must be an array/],
  ])('%j is refused', (options, message) => {
    expect(() => transform('', { options })).toThrow(message);
  });

  test("the plugin points to the preset for the preset's option", () => {
    const plugins = [[require.resolve('babel-plugin-aspects'), { decorators: 'legacy' }]];
    expect(() => babel.transformSync('', { configFile: false, plugins })).toThrow(/option of the preset/);
  });
});

describe('defineAspect', () => {
  test.each([
    [undefined, /needs an aspect.*not this undefined/],
    [null, /not this null/],
    [{ order: 1 }, /needs an aspect with a hook \(onEntry, around, onError, onExit\)/],
    [{ onEntry: true }, /"onEntry" of aspect must be a function/],
    [{ onEntry, name: 'Audit', order: '1' }, /"order" of Audit must be a number/],
    [{ onEntry, order: NaN }, /"order" of aspect must be a number/],
    [{ onEntry, timed: 0 }, /"timed" of aspect must be a boolean/],
    [{ onEntry, enabled: 'false' }, /"enabled" of aspect must be a boolean/],
    [{ onEntry, name: 1 }, /"name" of aspect must be a string/],
    [{ onEnter() {}, onExit() {} }, /"onEnter" of aspect must be onEntry/],
    [() => ({ onEntry }), /Call it if it is a factory/],
  ])('refuses %p', (definition, message) => {
    expect(() => defineAspect(definition)).toThrow(message);
  });

  test('takes hooks that an instance inherits', () => {
    class Counter {
      #count = 0;
      onExit(call) {
        call.returnValue = ++this.#count;
      }
    }
    expect(run('class A { @X m() {} } new A().m(); return new A().m()', { X: defineAspect(new Counter()) })).toBe(2);
  });

  test('without refuses what is not an aspect', () => {
    expect(() => without('Audit')).toThrow(/without.*needs an aspect.*not this string/);
  });
});

inEachMode((run, { decorators }) => {
  test.each(['@Stop x = 1', '@Stop x', '@Stop x = make()', '@Stop static x = 1', '@without() x = 1'])(
    'an aspect on the plain field %s',
    (field) => {
      expect(() => run(`@Through class A { ${field} }`, { Stop, Through, make: () => () => {} })).toThrow(
        /is on x, which was not woven\. Make a plain field an accessor/,
      );
    },
  );

  test.each([
    ['class A { @Stop m() {} }', 'm'],
    ['class A { @Stop() get m() {} }', 'm'],
    ['@Stop class A {}', 'A'],
  ])('a file that the plugin never saw: %s', (source, name) => {
    expect(() => run(source, { Stop }, { woven: false })).toThrow(
      `Stop is on ${name}, which was not woven. Add babel-plugin-aspects/preset`,
    );
  });

  test('an aspect from an ignored import', () => {
    const require = (source) => (source === 'kit' ? { Stop } : module.require(source));
    const source = 'const { Stop } = require("kit"); class A { @Stop m() {} @Through k() {} }';
    expect(() => run(source, { require, Through }, { options: { ignore: ['kit'] } })).toThrow(
      /Stop is on m.*check "ignore"/,
    );
  });

  test.each([
    'class A { @Limit m() {} }',
    'class A { @Limit get m() {} }',
    'class A { @Limit m = () => {} }',
    'class A { @Through @Limit m() {} }',
    '@Limit class A {}',
    ...(decorators === 'legacy' ? [] : ['class A { @Limit #m() {} }', 'class A { @Limit accessor m }']),
  ])('a factory without its call: %s', (source) => {
    const Limit = () => defineAspect({ onEntry });
    expect(() => run(source, { Limit, Through })).toThrow(/Call the factory on (A\.#?m|A): @Limit\(\)/);
  });

  test('without, without its call', () => {
    expect(() => run('class A { @without m() {} }')).toThrow(/@without\(\)/);
  });

  test('options given to an aspect that takes none', () => {
    expect(() => run('class A { @Stop({ level: 1 }) m() {} }', { Stop })).toThrow(/Stop takes no options/);
  });

  test.each([
    [undefined, 'undefined'],
    [{ onEntry }, 'object'],
  ])('a decorator that is %p', (X, kind) => {
    expect(() => run('class A { @X m() {} }', { X })).toThrow(
      `A decorator of A.m is ${kind}. Check its import and defineAspect`,
    );
  });

  test.each(['m(@Stop x) {}', 'm(@Stop() x = 1) {}', 'constructor(@Stop private x) {}'])(
    'an aspect on a parameter has a code frame: %s',
    (member) => {
      expect(() => run(`class A {\n  ${member}\n}`, { Stop })).toThrow(/parameter[^]*> 2 \|.*@Stop/);
    },
  );

  test.each([
    '@Stop abstract m(): void',
    '@Stop m(a: string): void; m(a) {}',
    '@Stop abstract x: () => void',
    '@Stop declare x: () => void',
  ])('an aspect on %s is never dropped', (member) => {
    expect(() => run(`abstract class A {\n  ${member}\n}`, { Stop })).toThrow(/> 2 \||not woven/);
  });
}, MODERN);

test('an aspect that another plugin applies to a parameter', () => {
  const applyToParameters = ({ types: t }) => ({
    visitor: {
      Program(program) {
        const [parameter] = program.get('body.0.body.body.0.params');
        const [{ expression }] = parameter.node.decorators;
        parameter.node.decorators = null;
        program.pushContainer(
          'body',
          t.expressionStatement(
            t.callExpression(expression, [t.identifier('A'), t.stringLiteral('m'), t.numericLiteral(0)]),
          ),
        );
      },
    },
  });
  const settings = { decorators: 'legacy', plugins: [applyToParameters] };
  expect(() => run('class A { m(@X x) {} }', { X: Stop }, settings)).toThrow(
    'Stop is on a parameter of m. Move it to the method.',
  );
  expect(() => run('class A { m(@X x) {} }', { X() {} }, settings)).not.toThrow();
});

describe.each([true, false])('under tsc alone, with experimentalDecorators %s', (experimentalDecorators) => {
  const compilerOptions = { target: 'es2022', experimentalDecorators };
  const Audit = defineAspect({ onEntry });
  const define = (source) => () => execute(ts.transpileModule(source, { compilerOptions }).outputText, { Audit });

  test.each([
    ['class A { @Audit m() {} }', 'm, which was not woven. Add'],
    ['class A { @Audit 0() {} }', '0, which was not woven. Add'],
    ['class A { @Audit() accessor m }', 'm, which was not woven. Add'],
    ['@Audit class A {}', 'A, which was not woven. Add'],
    [
      'class A { @Audit m = () => {} }',
      'm, which was not woven. Make a plain field an accessor. If it holds a function',
    ],
  ])('%s names the cure for each tool', (source, message) => {
    expect(define(source)).toThrow(`An aspect is on ${message}`);
    expect(define(source)).toThrow(/Next\.js.*\/unplugin to a bundler.*\/register to Node or tsx\. tsc alone cannot/);
  });
});

test.each([
  ['class A { @Stop m() {} }', 'm'],
  ['@Stop class A {}', 'a class'],
])('the decorators of 2018 are not taken for options: %s', (source, place) => {
  const plugins = [['@babel/plugin-proposal-decorators', { version: '2018-09', decoratorsBeforeExport: true }]];
  const { code } = babel.transformSync(source, { configFile: false, plugins });
  expect(() => execute(code, { Stop })).toThrow(`Stop is on ${place}, which was not woven. Add`);
});

describe('a decorator of a parameter', () => {
  const source = 'class A { @Get() m(@CurrentUser() user, @Query() page = 1) {} }';
  const alone = { configFile: false, parserOpts: { plugins: ['decorators-legacy'] } };

  test('is left to a compiler that comes after the plugin', () => {
    const { code } = babel.transformSync(`require;${source}`, {
      ...alone,
      plugins: [require.resolve('babel-plugin-aspects')],
    });
    const compilerOptions = { target: 'es2022', experimentalDecorators: true };
    const applied = [];
    const record = () => (_, key, index) => void applied.push([key, index]);
    execute(ts.transpileModule(code, { compilerOptions }).outputText, {
      Get: () => () => {},
      CurrentUser: record,
      Query: record,
    });
    expect(applied).toEqual([
      ['m', 1],
      ['m', 0],
    ]);
  });

  test('is refused when Babel transforms the others, in whichever pass', () => {
    const presets = [[require.resolve('babel-plugin-aspects/preset'), { decorators: 'legacy' }]];
    for (const passPerPreset of [false, true]) {
      expect(() => babel.transformSync(source, { configFile: false, presets, passPerPreset })).toThrow(
        'Nothing applies this',
      );
    }
  });
});

test("an aspect on an object literal's method", () => {
  expect(() => run('const o = { @Stop m() {} }', { Stop }, { decorators: 'legacy' })).toThrow(
    /Stop is on m, which was not woven/,
  );
});

test("a class that awaits in a loop's head has a code frame", () => {
  const source = 'async function f() {\n  while (class extends (await base) { @Spy m() {} });\n}';
  expect(() => run(source, createSpy())).toThrow(/head of a loop\. Give the awaited[^]*> 2 \|/);
});

test('decorators that a parser has dropped fail the build', () => {
  const source = 'class A {\n  /* @note */ k() {}\n  @Stop m() {}\n}';
  const ast = babel.parseSync(source, { configFile: false, parserOpts: { plugins: ['decorators'] } });
  const compile = () =>
    babel.transformFromAstSync(ast, source, {
      configFile: false,
      highlightCode: false,
      presets: [require.resolve('babel-plugin-aspects/preset')],
    });
  expect(compile).not.toThrow();
  delete ast.program.body[0].body.body[1].decorators;
  expect(compile).toThrow(/dropped the decorators.*Remove "@flow"[^]*> 3 \|/);
});
