// What the weaver hands to a host, and what it says when it cannot.
const fs = require('node:fs');
const { SourceMap } = require('node:module');
const path = require('node:path');
const { createWeaver } = require('../../dist/cjs/hosts/weaver');
const { createProject, root } = require('../support/project');

const SERVICE = 'export class CartService { add(item) {} }';
const DECORATED = 'export class Cart { @Audit add(item: string): void {} }';
const AUDIT = './audit.js#Audit';
const BY_CLASS = { pointcuts: [{ aspect: AUDIT, classes: '*Service' }] };

function weaverIn(files, options, host) {
  const project = createProject({ 'package.json': '{}', 'audit.js': 'export const Audit = {};', ...files });
  return createWeaver(options, { compiles: [], ...host, folder: project.folder });
}

const linesWith = (code, text) => code.split('\n').flatMap((line, index) => (line.includes(text) ? [index + 1] : []));
const namesIn = ({ members }) => members.map(({ name }) => name);

describe('printed code', () => {
  const weaver = weaverIn({}, BY_CLASS);

  test('keeps the parentheses around JSX', () => {
    const { code } = weaver.weave(`${SERVICE} (<b>{(<></>).key}</b>).toString();`, 'a.tsx');
    expect(code).toContain('(<b>{(<></>).key}</b>).toString()');
  });

  test('keeps pragmas above our imports, once', () => {
    const { code } = weaver.weave(`/** @jsx h */\n/// <reference types="a" />\n${SERVICE}`, 'a.tsx');
    expect(code).toMatch(/^\/\*\* @jsx h \*\/\s*\/\/\/ <reference types="a" \/>\nimport /);
    expect(code.split('@jsx')).toHaveLength(2);
  });

  test('is not made for a file that only seems to have a decorator', () => {
    const code = '/* eslint-disable @typescript-eslint/x */\nexport const a = (<b class="x" />).toString();';
    expect(weaver.weave(code, 'a.tsx')).toBeUndefined();
  });
});

describe('without a source map, each throw stays on its line', () => {
  test.each(['2023-11', 'legacy'])('among %s decorators', (decorators) => {
    const method = (name) => `  @Audit\n  @Limit({\n    most: 1,\n  })\n  ${name}(a = 1) {\n    throw a;\n  }\n`;
    const source = `@Audit\nclass A {\n${method('a')}\n  @Column()\n  b = 1;\n\n${method('static c')}}\nthrow 1;`;
    const { code } = weaverIn({}, { decorators }, { mapping: 'same-lines' }).weave(source, 'a.ts');
    expect([linesWith(code, 'throw a;'), linesWith(code, 'throw 1;')]).toEqual([linesWith(source, 'throw a;'), [22]]);
  });

  test('in all of a real library', () => {
    const pointcuts = [{ aspect: AUDIT, classes: '*', functions: '*' }];
    const weaver = weaverIn({}, { pointcuts }, { mapping: 'same-lines' });
    const folder = path.join(root, 'node_modules/yaml/dist');
    const sources = fs
      .readdirSync(folder, { recursive: true })
      .filter((name) => name.endsWith('.js'))
      .map((name) => fs.readFileSync(path.join(folder, name), 'utf8'))
      .filter((source) => source.includes('throw new'));
    expect(sources.length).toBeGreaterThan(15);
    for (const source of sources) {
      expect(linesWith(weaver.weave(source, 'a.js')?.code ?? source, 'throw new')).toEqual(
        linesWith(source, 'throw new'),
      );
    }
  });
});

describe('a component', () => {
  const weaver = weaverIn({}, { pointcuts: [{ aspect: AUDIT, functions: '*' }] });
  const script = (name, attributes = '') => `<script${attributes}>\nfunction ${name}() {}\n</script>`;

  test.each([
    ['a.vue', `<template><template #a>{{ '<script>' }}</template>${script('no')}</template>${script('yes', ' setup')}`],
    ['a.vue', `<!-- ${script('no')} -->${script('yes', ' setup generic="T extends A<B>" lang=\'ts\'')}`],
    [
      'a.vue',
      `<template><a title="<template>" /></template>\r\n${script('yes', ' lang="tsx"').replaceAll('\n', '\r\n')}`,
    ],
    ['a.vue', `<script src="./a.js" />${script('no', ' lang="coffee"')}<script>function yes() {}</script>`],
    [
      'a.svelte',
      `<svelte:head>${script('no')}</svelte:head><A on={() => a < b} />{@html '<script>'}\n${script('yes')}`,
    ],
    [
      'a.svelte',
      `<style>/* <script> */</style>${script('no', ' type="application/ld+json"')}${script('yes', ' module')}`,
    ],
  ])('has its own scripts woven, and all else left: %s %j', (filename, text) => {
    const woven = weaver.weave(text, filename);
    expect([namesIn(woven), namesIn(weaver.list(text, filename))]).toEqual([['yes'], ['yes']]);
    const end = text.indexOf('function yes');
    expect(woven.code.startsWith(text.slice(0, end).trimEnd())).toBe(true);
    expect(woven.code.split('\n')).toHaveLength(text.split('\n').length);
    expect(woven.code).toMatch(/<\/script>$/);
  });

  test('has a map, and lines, that lead to the component', () => {
    const text = `${script('a')}\n\n<script setup lang="ts">\nfunction b(c: 1) {\n  throw c;\n}\n</script>\n<template>{{ b }}</template>`;
    const { code, map, members } = weaver.weave(text, 'a.vue');
    expect(members.map(({ line }) => line)).toEqual([2, 6]);
    const column = code.split('\n')[6].indexOf('throw');
    expect(new SourceMap(map).findEntry(6, column)).toMatchObject({ originalLine: 6, originalColumn: 2 });
    expect(new SourceMap(map).findEntry(9, 13)).toMatchObject({ originalLine: 9, originalColumn: 13 });
    expect(weaver.list(text, 'a.vue').members).toEqual(members);
  });

  test('with nothing to weave is left as it is, with its decorators', () => {
    const text = '<script>import { action } from "mobx"; class A { @action m() {} }</script>';
    expect(weaver.weave(text, 'a.vue')).toBeUndefined();
  });

  test('has a syntax error shown at its place', () => {
    expect(() => weaver.weave('<p />\n<script>\n  let = );\n</script>', 'a.svelte')).toThrow(/a\.svelte: .*\(3:8\)/);
  });
});

describe('the kind of decorators', () => {
  const LEGACY = { compilerOptions: { experimentalDecorators: true } };
  const kindIn = (files) =>
    weaverIn(files).weave(DECORATED, 'src/a.ts').code.includes('_applyDecs(') ? '2023-11' : 'legacy';
  const json = JSON.stringify;

  test.each([
    [
      '{ legacy: true }',
      { 'babel.config.json': json({ plugins: [['@babel/proposal-decorators', { legacy: true }]] }) },
    ],
    ['a missing base', { 'tsconfig.json': json({ extends: ['./a', './gone', 'gone'] }), 'a.json': json(LEGACY) }],
    ['a missing reference', { 'tsconfig.json': json({ ...LEGACY, files: [], references: [{ path: './gone' }] }) }],
    [
      'a base in a package',
      { 'tsconfig.json': json({ extends: 'base' }), 'node_modules/base/tsconfig.json': json(LEGACY) },
    ],
    [
      'comments and a byte order mark',
      { 'tsconfig.json': `\uFEFF// "a"\r\n{ "a": "/*", ${json(LEGACY).slice(1, -1)}, /* b */ }` },
    ],
    ['UTF-16', { 'tsconfig.json': Buffer.from(`\uFEFF${json(LEGACY)}`, 'utf16le') }],
    [
      'a referenced config whose base is missing',
      {
        'tsconfig.json': json({ files: [], references: [{ path: './app.json' }] }),
        'app.json': json({ ...LEGACY, extends: './gone', include: ['src'] }),
      },
    ],
  ])('is legacy with %s', (_, files) => expect(kindIn(files)).toBe('legacy'));

  test('is that of the later of two bases', () => {
    const standard = json({ compilerOptions: { experimentalDecorators: false } });
    expect(
      kindIn({ 'tsconfig.json': json({ extends: ['./a', './b'] }), 'a.json': json(LEGACY), 'b.json': standard }),
    ).toBe('2023-11');
  });

  test('is not guessed from a tsconfig.json that cannot be read', () => {
    expect(() => kindIn({ 'tsconfig.json': '{ "compilerOptions": { ' })).toThrow(
      /tsconfig\.json cannot be read.*Correct the file/,
    );
  });
});

test('a pointcut reaches the places that its include lists', () => {
  const pointcuts = [
    { aspect: AUDIT, functions: 'get', include: ['nested'] },
    { aspect: AUDIT, classes: 'A', include: ['private', 'constructors'] },
  ];
  const weaver = weaverIn({}, { pointcuts });
  const woven = (code, filename = 'a.ts') => namesIn(weaver.weave(code, filename)).sort();
  expect(woven('class A { constructor() {} #a() {} private b() {} }')).toEqual(['#a', 'b', 'constructor']);
  expect(woven('create(() => { function get() {} });')).toEqual(['get']);
  expect(woven('<script>create(() => { function get() {} });</script>', 'a.vue')).toEqual(['get']);
});

describe('a package of a workspace that cannot import', () => {
  function workspace(aspect) {
    const project = createProject({
      'package.json': '{}',
      'app/package.json': '{}',
      'app/babel.config.json': JSON.stringify({ plugins: [[root, { pointcuts: [{ aspect, files: '../lib' }] }]] }),
      'app/audit.js': 'export const Audit = {};',
      'app/node_modules/audit/index.js': 'exports.Audit = {};',
      'lib/package.json': '{}',
      'lib/a.js': SERVICE,
    });
    return project;
  }

  test('the runtime fails `list`, with the cure', () => {
    const project = workspace(AUDIT);
    project.rename('node_modules/babel-plugin-aspects', 'app/node_modules/babel-plugin-aspects');
    const { status, stderr } = project.command(['list'], 'app');
    expect(stderr).toMatch(/Add "babel-plugin-aspects" to the dependencies in .*lib.package\.json/);
    expect(status).toBe(1);
  });

  test("its aspect's package is warned of once", () => {
    const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
    const weaver = createWeaver({}, { folder: workspace('audit#Audit').at('app') });
    for (const name of ['a.js', 'b.js']) weaver.weave(SERVICE, `../lib/${name}`);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('a.js imports "audit", which cannot be found')]]);
    warn.mockRestore();
  });
});

test('without Babel, the error has the command that installs it', () => {
  const project = createProject({ 'a.js': '' });
  for (const name of ['babel-plugin-aspects', '@babel']) fs.unlinkSync(project.at(`node_modules/${name}`));
  for (const name of ['dist/cjs', 'package.json']) {
    fs.cpSync(path.join(root, name), project.at(`node_modules/babel-plugin-aspects/${name}`), { recursive: true });
  }
  for (const name of Object.keys(require('../../package.json').dependencies)) {
    fs.mkdirSync(path.dirname(project.at(`node_modules/${name}`)), { recursive: true });
    fs.symlinkSync(path.join(root, 'node_modules', name), project.at(`node_modules/${name}`), 'junction');
  }
  expect(() => project.node('--import', 'babel-plugin-aspects/register', 'a.js')).toThrow(
    /@babel\/core does the weaving, and it is not installed in .*npm install --save-dev @babel\/core@7/,
  );
});
