const babel = require('@babel/core');
const { createSpy, logging } = require('../support/aspects');
const { execute, run, transform } = require('../support/compile');
const { createProject, root } = require('../support/project');

const plugin = require.resolve('babel-plugin-aspects');
const preset = require.resolve('babel-plugin-aspects/preset');

/** Leaves decorators and types in place, to show what the plugin alone does. */
const weaveOnly = (source, { plugins = [plugin], ...rest } = {}) =>
  babel.transformSync(source, {
    filename: 'a.ts',
    configFile: false,
    plugins,
    parserOpts: { plugins: ['decorators-legacy', 'typescript'] },
    ...rest,
  }).code;

const permutations = (items) =>
  items.length
    ? items.flatMap((item, index) => permutations(items.toSpliced(index, 1)).map((rest) => [item, ...rest]))
    : [[]];

describe('what has nothing to weave is untouched', () => {
  test.each([
    'class A { m() { return 1 } }',
    'import { action, observable } from "mobx"; class A { @observable x = 1; @action.bound m() {} }',
    'import * as nest from "@nestjs/common"; @nest.Controller() class A { @nest.Get(":id") m() {} }',
    'import { customElement } from "lit/decorators.js"; @customElement("a-b") class A { m() {} }',
    'const { injectable: i } = require("inversify"); const alias = i; @alias() class A { m() {} }',
    'import orm = require("typeorm"); @orm.Entity() class A { m() {} }',
    ...['@angular/core', 'tsyringe', 'class-validator', 'class-transformer', 'mobx-react'].map(
      (source) => `import { D } from "${source}"; @D() class A { m() {} }`,
    ),
    'class A { @Column() x = 1 }',
    'import { weave } from "another"; weave([], f)',
  ])('%s', (source) => {
    expect(weaveOnly(source)).toBe(weaveOnly(source, { plugins: [] }));
  });
});

describe('ignore', () => {
  const isWoven = (source, ignore) => weaveOnly(source, { plugins: [[plugin, { ignore }]] }).includes('finally');
  const using = (source) => `import { D } from "${source}"; class A { @D m() {} }`;

  test.each([
    ['mobx-extra', undefined, true],
    ['literal', undefined, true],
    ['mobx', [], true],
    ['mobx', ['kit'], true],
    ['kit', ['kit'], false],
    ['kit/sub', ['kit'], false],
    ['@kit/a', ['@kit/*'], false],
    ['./own', ['./own'], false],
    ['kit-a', [/^kit-/g], false],
  ])('%s under %p is woven: %p', (source, ignore, expected) => {
    expect(isWoven(using(source), ignore)).toBe(expected);
  });

  test('does not reach a local name that hides the import, or one that is reassigned', () => {
    expect(isWoven('import { action } from "mobx"; (action) => class { @action m() {} }')).toBe(true);
    expect(isWoven('let { action } = require("mobx"); action = Audit; class A { @action m() {} }')).toBe(true);
  });
});

describe.each(['2023-11', 'legacy'])('under %s decorators', (version) => {
  const decorators = ['@babel/plugin-proposal-decorators', { version }];
  const source = 'class A { @Spy async m(a: number): Promise<number> { return a } } module.exports = new A().m(1)';

  test('the place in the plugin list does not matter', async () => {
    const others = ['@babel/plugin-transform-typescript', '@babel/plugin-transform-async-to-generator'];
    for (const plugins of permutations([plugin, decorators, ...others])) {
      const { Spy, seen } = createSpy();
      expect(await execute(babel.transformSync(source, { configFile: false, plugins }).code, { Spy })).toBe(1);
      expect(seen.calls[0].member).toMatchObject({ async: true, returnType: 'Promise<number>' });
    }
  });

  test('listing it twice weaves once', async () => {
    const { Spy, seen } = createSpy();
    await run(source, { Spy }, { decorators: version, plugins: [plugin] });
    expect(seen.exits).toEqual([1]);
  });

  test('JSX is woven', () => {
    const { code } = babel.transformSync(
      'class A { @Spy render({ id }) { return <b id={id} /> } } module.exports = new A().render({ id: 1 })',
      {
        configFile: false,
        presets: ['@babel/preset-react', [preset, { decorators: version }]],
      },
    );
    const { Spy, seen } = createSpy();
    expect(execute(code, { Spy, React: { createElement: (...args) => args } })).toEqual(['b', { id: 1 }]);
    expect(seen.entries).toEqual([{ id: 1 }]);
  });

  test('a tree with no text is woven', () => {
    const options = {
      configFile: false,
      filename: 'a.ts',
      presets: ['@babel/preset-typescript', [preset, { decorators: version }]],
    };
    const { Spy, seen } = createSpy();
    execute(babel.transformFromAstSync(babel.parseSync(source, options), undefined, options).code, { Spy });
    expect(seen.calls[0].member.returnType).toBe('Promise<number>');
  });
});

test('every function has a place in the source, which Metro needs', () => {
  const source = `
    import { weave } from 'babel-plugin-aspects/runtime';
    class Outer { Inner = @X class { accessor a; m({ b: [c], b: { d } }): number {} } }
    weave([X], (): string => '');`;
  const { ast } = babel.transformSync(source, {
    configFile: false,
    ast: true,
    plugins: [plugin],
    parserOpts: { plugins: ['decorators', 'decoratorAutoAccessors', 'typescript'] },
  });
  const lines = [];
  babel.types.traverseFast(ast, (node) => void (babel.types.isFunction(node) && lines.push(node.loc?.start.line)));
  expect(lines).toEqual([3, 3, 3, 3, 3, 3, 3, 4, 4]);
});

test('weaving twice equals weaving once', () => {
  const once = weaveOnly(
    'import { weave } from "babel-plugin-aspects/runtime"; @A class B { @A m(x) { return x } f = () => 1 } weave([A], () => 1)',
  );
  expect(once).toContain('finally');
  expect(weaveOnly(once)).toBe(once);
});

test('the output is the same wherever and however often it is compiled', () => {
  const source = '@A class B { m(x) { return x } }';
  expect(weaveOnly(source, { filename: '/one/a.ts' })).toBe(weaveOnly(source, { filename: '/two/a.ts' }));
});

describe('the runtime is loaded as the file loads things', () => {
  const woven = 'class A { @X m() {} }';

  test.each([
    [`${woven}; module.exports = A`, {}],
    [`const x = require("x"); ${woven}`, {}],
    [`import type { T } from "t"; ${woven}; exports.A = A`, {}],
    [`${woven}; export = A`, {}],
    [woven, { sourceType: 'script' }],
    [woven, { filename: 'a.cts' }],
  ])('require for %s %j', (source, options) => {
    const code = weaveOnly(source, options);
    expect(code).toContain('require("babel-plugin-aspects/runtime")');
    expect(code).not.toMatch(/import \{/);
  });

  test.each([
    [woven, {}],
    [`export ${woven}; require("x")`, {}],
    [`${woven}; typeof module`, { filename: 'a.mts' }],
  ])('import for %s %j', (source, options) => {
    expect(weaveOnly(source, options)).toMatch(/^import \{.*from "babel-plugin-aspects\/runtime"/);
  });

  test('in time for an import cycle that makes a class early', () => {
    const compile = (source) => transform(source).code;
    const project = createProject({
      'main.js': compile('import "./user"; export function make(X) { return class { @X m() { return "made" } } }'),
      'user.js': compile('import { make } from "./main"; console.log(new (make(() => {}))().m())'),
    });
    expect(project.node('main.js')).toBe('made');
  });

  test('past a local require', () => {
    const { Spy, seen } = createSpy();
    expect(run('return ((require) => new (class { @Spy m() { return require } })().m())("local")', { Spy })).toBe(
      'local',
    );
    expect(seen.exits).toEqual(['local']);
  });
});

describe('two copies of the runtime', () => {
  test('work together after jest.resetModules', () => {
    const log = [];
    const first = logging(log, 'first');
    jest.resetModules();
    const second = require('babel-plugin-aspects/runtime');
    expect(second.defineAspect).not.toBe(run('return defineAspect'));
    const A = run('class A { @first @composed m() {} } new A().m(); return A', {
      require,
      first,
      composed: (...args) => first(...args),
    });
    expect(log).toEqual(['entry first', 'exit first']);
    expect(run('return aspectsOf')(A)).toHaveLength(1);
  });

  test('work together across require and import', () => {
    const main = `
      import { aspectsOf, defineAspect, useContainer, without } from 'babel-plugin-aspects/runtime';
      import other from './aspect.cjs';
      useContainer((type) => new type('injected'));
      @other.Name class A { m() {} @without(other.Name) k() { return 'plain' } }
      console.log(defineAspect === other.defineAspect, new A().m(), new A().k(), aspectsOf(A).length);`;
    const project = createProject({
      'aspect.cjs': `
        const { defineAspect } = require('babel-plugin-aspects/runtime');
        exports.defineAspect = defineAspect;
        exports.Name = defineAspect(class { constructor(name) { this.name = name } around() { return this.name } });`,
      'main.mjs': babel.transformSync(main, { configFile: false, presets: [preset] }).code,
    });
    expect(project.node('main.mjs')).toBe('false injected plain 1');
  });
});

test("a user's Jest run covers a woven class fully, and mocks with one", () => {
  const project = createProject({
    'package.json': JSON.stringify({ jest: { coverageReporters: ['json-summary'], collectCoverageFrom: ['shop.ts'] } }),
    'babel.config.js':
      'module.exports = { presets: [["@babel/preset-env", { targets: { node: "current" } }], "@babel/preset-typescript", "babel-plugin-aspects/preset"] }',
    'spy.js':
      'export const Spy = require("babel-plugin-aspects/runtime").defineAspect({ onExit(call) { globalThis.last = call.member.name } })',
    'shop.ts': `
      import { Spy } from './spy';
      @Spy export class Shop {
        accessor unused: string;
        price(n): number { if (n) return 1; return 2 }
        async later() { return 1 }
        async *stream() { yield 1 }
        arrow = () => 1;
      }`,
    'gateway.js': '',
    'shop.test.js': `
      import { Gateway } from './gateway';
      import { Shop } from './shop';
      jest.mock('./gateway', () => {
        const { Spy } = require('./spy');
        return { Gateway: class { @Spy charge() {} } };
      });
      test('all', async () => {
        const shop = new Shop();
        shop.price(0), shop.price(1), shop.arrow(), await shop.later(), await shop.stream().next();
        new Gateway().charge();
        expect(globalThis.last).toBe('charge');
      });`,
  });
  project.node(`${root}/node_modules/jest/bin/jest.js`, '--coverage', '--no-cache');
  const { branches, functions, statements } = JSON.parse(project.read('coverage/coverage-summary.json')).total;
  expect([branches, functions, statements]).toMatchObject([
    { total: 2, pct: 100 },
    { total: 4, pct: 100 },
    { total: 7, pct: 100 },
  ]);
});

describe('seeing what is generated', () => {
  const source = `import { weave } from 'babel-plugin-aspects/runtime';
    export class Bank {
      @Spy transfer(amount: number): string { return 'sent' }
      untouched() {}
      @Spy [Symbol.iterator]() {}
    }
    export const load = weave([Spy], () => {});`;

  test('onGenerated gets each member, and its changes reach the output', () => {
    const events = [];
    function onGenerated({ filename, member, code, path }) {
      events.push([filename.endsWith('input.ts'), member.name, path.type, code.includes('finally')]);
      if (member.name === 'transfer')
        path.get('body').unshiftContainer('body', babel.template.statement.ast('amount = amount * 2'));
    }
    const { Spy, seen } = createSpy();
    new (run(source, { Spy }, { options: { onGenerated } }).Bank)().transfer(2);
    expect(events).toEqual([
      [true, 'transfer', 'ClassMethod', true],
      [true, '[Symbol.iterator]', 'ClassMethod', true],
      [true, 'load', 'ArrowFunctionExpression', true],
    ]);
    expect(seen.entries).toEqual([{ amount: 4 }]);
  });

  test('onCompiled gets the list that is in the metadata, for files that had any', () => {
    const onCompiled = jest.fn();
    const { metadata } = transform(source, { options: { onCompiled } });
    expect(transform('class A {}', { options: { onCompiled } }).metadata.aspects).toEqual([]);
    expect(onCompiled.mock.calls).toEqual([
      [{ filename: expect.stringMatching(/input\.ts$/), members: metadata.aspects }],
    ]);
    expect(JSON.parse(JSON.stringify(metadata.aspects))).toMatchObject([
      {
        className: 'Bank',
        name: 'transfer',
        kind: 'method',
        parameterNames: ['amount'],
        returnType: 'string',
        line: 3,
        pointcuts: [],
      },
      { name: '[Symbol.iterator]' },
      { className: '', name: 'load', kind: 'function' },
    ]);
  });

  test('the list has the source of what may be an aspect', () => {
    const { metadata } = transform(`
      import { weave } from 'babel-plugin-aspects/runtime';
      import { action } from 'mobx';
      @Outer class A { @Retry({ attempts: 2 }) @action m() {} @Own private hidden() {} }
      weave([Log(), ...more], () => {});
      weave(all, () => {});`);
    expect(metadata.aspects.map(({ decorators }) => decorators)).toEqual([
      ['Outer', 'Retry({ attempts: 2 })'],
      ['Own'],
      ['Log()', '...more'],
      ['all'],
    ]);
  });

  test.each(['onGenerated', 'onCompiled'])('%s fails the build if it throws or is async', (option) => {
    const failing = (callback) => () => transform(source, { options: { [option]: callback } });
    expect(
      failing(() => {
        throw new Error('no way');
      }),
    ).toThrow(new RegExp(`input\\.ts: .*${option} failed for Bank\\.transfer.*: no way`));
    expect(failing(async () => {})).toThrow(/returned a promise/);
  });
});

describe('legacy decorators', () => {
  test('are evaluated in the order of the source when one is a call', () => {
    const source = `import { action } from "mobx";
      const make = (name) => (log.push(name), () => {});
      class A { @make('first') @action('second') @make('third') m() {} }`;
    const log = [];
    const load = (name) => (name === 'mobx' ? { action: (word) => (log.push(word), () => {}) } : require(name));
    run(source, { log, require: load }, { decorators: 'legacy' });
    expect(log).toEqual(['first', 'second', 'third']);
  });
});

test.each([
  ['class A { @X m(a) {} }', []],
  ['class A { @X @Y m() {} }', []],
  ['class A { @X @Y m(a) {} }', ['copy', 'peek']],
  ['@X class A { @Y m(a, b, c, d) {} }', ['peek']],
  ['class A { @X set m(amount) {} }', ['copy']],
  ['class A { @X m<T>(a: T) {} }', ['copy']],
  ['import { weave } from "babel-plugin-aspects/runtime"; weave([X], (a) => {})', []],
  ['import { weave } from "babel-plugin-aspects/runtime"; weave(all, (a) => {})', ['copy', 'peek']],
])('%s has the hints %p', (source, hints) => {
  expect(weaveOnly(source).match(/copy|peek/g) ?? []).toEqual(hints);
});
