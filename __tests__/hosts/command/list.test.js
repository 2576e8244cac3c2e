const { spawnSync } = require('node:child_process');
const { bin, createProject } = require('../../support/project');

const aspect = './src/guard#G';
const CLASS = 'export class PayService { pay() {} }';
const GUARD = `
  import { defineAspect } from 'babel-plugin-aspects/runtime';
  export const G = defineAspect({ onEntry() {} });`;

const configOf = (pointcuts, more) =>
  JSON.stringify({ presets: [['babel-plugin-aspects/preset', { pointcuts }]], ...more });

function setUp(pointcuts, files = { 'src/pay.js': CLASS }, config = {}) {
  const project = createProject({
    'package.json': '{}',
    'babel.config.json': configOf(pointcuts, config),
    'src/guard.js': GUARD,
    ...files,
  });
  function list(paths = [], from = '.') {
    const { status, stdout, stderr } = project.command(['list', '--json', ...paths], from);
    const { members, problems } = JSON.parse(stdout);
    return { status, stderr, members, problems, files: members.map(({ file }) => file) };
  }
  return { ...project, list };
}

const classesAt = (names) => Object.fromEntries(names.map((name) => [name, CLASS]));

describe('list', () => {
  const FILES = {
    'src/pay.js': CLASS,
    'src/bank.ts': `@Audit export class Bank {
      @Retry({ attempts: 3,
        when: (error) => error instanceof TimeoutError }) static open(@Body() name: string) {}
      get total(): number { return 0 }
      private hidden() {}
    }`,
    'src/load.jsx': 'export const load = () => <p />;',
    'src/types.d.ts': 'export class PayService { pay(): void }',
  };
  const POINTCUTS = [
    { aspect, classes: '*Service' },
    { aspect, functions: 'load' },
  ];

  test('prints a table of places, members, decorators and pointcuts', () => {
    expect(setUp(POINTCUTS, FILES).command(['list'])).toMatchObject({
      status: 0,
      stderr: '',
      stdout: `Place           Member            Decorators                                        Pointcuts
src/bank.ts:3   static Bank.open  @Audit @Retry({ attempts: 3, when: (error) =>...  -
src/bank.ts:4   get Bank.total    @Audit                                            -
src/load.jsx:1  load              -                                                 ./src/guard#G
src/pay.js:1    PayService.pay    -                                                 ./src/guard#G

4 woven members in 3 of 4 files.
2 named functions are not woven. A pointcut would reach 1 with include: ['nested'], 1 with include: ['private'].
`,
    });
  });

  describe('beyond methods and top-level functions', () => {
    const files = {
      'src/pay.js': 'export class PayService { constructor() {} pay() {} #check() {} }',
      'src/store.js': 'export function useStore() { function add() {} return { remove() {}, all: [].map(() => 1) } }',
      'src/view.js': 'export class View { draw() {} }',
    };

    test('counts what no pointcut reaches, by the key that would', () => {
      const project = setUp([{ aspect, classes: '*Service' }], files);
      expect(project.command(['list']).stdout).toContain(
        '6 named functions are not woven. A pointcut would reach 1 with "functions", 1 with "classes" or "members", ' +
          "2 with include: ['nested'], 1 with include: ['private'], 1 with include: ['constructors'].\n",
      );
      expect(JSON.parse(project.command(['list', '--json', 'src/view.js']).stdout).unreached).toEqual([
        { file: 'src/view.js', line: 1, className: 'View', name: 'draw', key: 'members' },
      ]);
    });

    test('lists and shows what "include" adds', () => {
      const pointcuts = [
        { aspect, classes: '*', include: ['private', 'constructors'] },
        { aspect, functions: '*', include: ['nested'] },
      ];
      const project = setUp(pointcuts, files);
      const { stdout } = project.command(['list']);
      expect(stdout).toMatch(/PayService\.constructor [^]*PayService\.#check [^]* add [^]* remove /);
      expect(stdout.endsWith('7 woven members in 3 of 4 files.\n')).toBe(true);
      expect(project.command(['show', 'src/pay.js']).stdout.match(/finally/g)).toHaveLength(3);
    });
  });

  test('reads the scripts of components, and "show" and "weave" weave them', () => {
    const files = {
      'src/Pay.vue': `<template><p /></template>\n<script lang="ts">\n${CLASS}\n</script>`,
      'src/Plain.svelte': '<p>{a}</p>',
    };
    const project = setUp([{ aspect }], files);
    expect(project.list()).toMatchObject({ status: 0, members: [{ file: 'src/Pay.vue', line: 3 }] });
    expect(project.command(['show', 'src/Plain.svelte'])).toMatchObject({ status: 0, stdout: '<p>{a}</p>' });
    project.command(['weave', 'src', '--out-dir', 'woven']);
    expect(project.read('woven/Pay.vue')).toMatch(/^<template>[^]*finally[^]*<\/script>\n$/);
  });

  test('gives a large project, which it shares among threads, in order and with its faults', () => {
    const names = Array.from({ length: 1000 }, (_, index) => `src/${1000 + index}.js`);
    const project = setUp([{ aspect }], { ...classesAt(names), 'src/1500.js': 'class {' });
    const { status, files, problems } = project.list();
    expect([status, files]).toEqual([1, names.filter((name) => name !== 'src/1500.js')]);
    expect(problems).toMatchObject([{ file: 'src/1500.js' }]);
  });

  test('prints JSON alone, whatever the config logs', () => {
    const project = setUp([], FILES);
    project.remove('babel.config.json');
    project.write(
      'babel.config.js',
      `console.log('loading');
      module.exports = { plugins: [['aspects', { pointcuts: [{ aspect: '${aspect}' }], onCompiled: console.log }]] }`,
    );
    const { status, members } = project.list(['src/pay.js']);
    expect(status).toBe(0);
    expect(members).toMatchObject([
      { file: 'src/pay.js', line: 1, className: 'PayService', name: 'pay', decorators: [], pointcuts: [aspect] },
    ]);
  });

  test('keeps a name from moving the cursor or forging a line', () => {
    const { stdout } = setUp([{ aspect }], { 'src/a.js': 'class A { "\\x1b[2K\\nx"() {} }' }).command(['list']);
    expect(stdout).toContain('A.\\u001b[2K\\u000ax');
  });

  test('reads the whole project from any of its folders', () => {
    const project = setUp([{ aspect }], classesAt(['src/pay.js', 'lib/tax.js']));
    expect(project.list([], 'src')).toMatchObject({ status: 0, files: ['../lib/tax.js', 'pay.js'] });
  });

  test("fails for a package's own pointcuts that Babel does not read from here", () => {
    const project = setUp([], {
      'api/package.json': '{}',
      'api/.babelrc': configOf([{ aspect, files: 'src' }]),
      'api/src/guard.js': GUARD,
      'api/src/pay.js': CLASS,
    });
    const message = expect.stringMatching(/api.\.babelrc is not read.*"babelrcRoots".*or start from .*api\.$/);
    expect(project.list()).toMatchObject({ status: 1, problems: [{ file: 'api/src/pay.js', message }] });
    expect(project.list([], 'api')).toMatchObject({ status: 0, files: ['src/pay.js'] });
  });

  test('says so if no config lists the plugin, and fails if there is no file', () => {
    const project = setUp([], { 'babel.config.json': '{}', 'a.js': 'class A { @B m() {} }', 'docs/a.md': '' });
    expect(project.list()).toMatchObject({
      status: 0,
      files: ['a.js'],
      stderr: expect.stringContaining('no pointcut'),
    });
    for (const path of ['docs', 'package.json'])
      expect(project.list([path])).toMatchObject({ status: 1, stderr: expect.stringContaining('no source file') });
  });
});

describe('a pointcut that matches nothing', () => {
  test.each([{ classes: '*Servcie' }, { extends: 'Base' }, { members: 'py' }, { functions: '*Service' }])(
    'fails by name, even beside one with the same aspect: %j',
    (patterns) => {
      const { status, stderr, problems, files } = setUp([{ aspect }, { aspect, ...patterns }]).list();
      const [[key, value]] = Object.entries(patterns);
      expect([status, files]).toEqual([1, ['src/pay.js']]);
      expect(problems).toMatchObject([{ pointcut: { aspect, ...patterns } }]);
      expect(stderr).toContain(`The pointcut { aspect: '${aspect}', ${key}: '${value}' } matches nothing.`);
    },
  );

  test.each([['src/servcies'], [['src', 'src/servcies']]])('fails for the path in %j', (files) => {
    const { status, problems } = setUp([{ aspect, files }]).list();
    expect(status).toBe(1);
    expect(problems).toMatchObject([{ message: expect.stringMatching(/matches nothing.* 'src\/servcies'\./) }]);
  });

  describe('for one of its names', () => {
    const FILES = {
      'src/pay.js': 'export class PayService extends Base { pay() {} } export const repo = { find() {} }',
      'lib/tax.js': 'export class TaxService extends db.Model { refund() {} } export function load() {}',
    };
    const NAMES = Object.entries({
      classes: ['PayService', 'TaxService'],
      extends: ['Base', 'db.Model'],
      members: ['pay', 'refund'],
      functions: ['repo.find', 'load'],
    });

    test.each(NAMES)('fails in %s', (option, names) => {
      const { status, stderr } = setUp([{ aspect, [option]: [...names, 'gone'] }], FILES).list();
      expect(status).toBe(1);
      expect(stderr).toContain(`matches nothing for 'gone' in "${option}". Correct the name`);
    });

    test('passes if each is somewhere in the project, whatever the wildcards and exclusions find', () => {
      const pointcuts = NAMES.map(([option, names]) => ({ aspect, [option]: [...names, 'next*', '!old'] }));
      expect(setUp(pointcuts, FILES).list(['src'])).toMatchObject({ status: 0, stderr: '' });
    });

    test('passes for a member that may be inherited', () => {
      const guard = GUARD.replace('onEntry', 'inherited: true, onEntry');
      const project = setUp([{ aspect, members: ['pay', 'remove'] }], { ...FILES, 'src/guard.js': guard });
      expect(project.list().status).toBe(0);
    });
  });

  test('is judged by the whole project, though only some paths are listed', () => {
    const files = { ...classesAt(['src/pay.js', 'lib/tax.js']), 'lib/broken.js': 'class {' };
    expect(setUp([{ aspect, files: 'lib' }], files).list(['src'])).toMatchObject({ status: 0, files: [] });
    expect(setUp([{ aspect, classes: 'None' }], files).list(['src']).status).toBe(1);
  });

  test('has a subclass with no members for a match only if its aspect is inherited', () => {
    const project = setUp([{ aspect, extends: 'Crud' }], { 'src/roles.js': 'class Roles extends Crud {}' });
    expect(project.list()).toMatchObject({ status: 1, stderr: expect.stringContaining('"inherited: true"') });
    project.write('src/guard.js', GUARD.replace('onEntry', 'inherited: true, onEntry'));
    expect(project.list().status).toBe(0);
  });

  test('is told apart from the same text in another package', () => {
    const config = configOf([{ aspect, files: 'src' }]);
    const project = setUp([], {
      'babel.config.json': '{ "babelrcRoots": ["*"] }',
      ...Object.fromEntries(
        ['a', 'b'].flatMap((name) => [
          [`${name}/package.json`, '{}'],
          [`${name}/.babelrc`, config],
          [`${name}/src/guard.js`, GUARD],
        ]),
      ),
      'a/src/pay.js': CLASS,
    });
    project.remove('src');
    expect(project.list()).toMatchObject({ status: 1, files: ['a/src/pay.js'], problems: [{ pointcut: { aspect } }] });
  });

  test('is said once if its aspect is missing', () => {
    const { status, stdout, stderr } = setUp([{ aspect: './gone#G' }]).command(['list']);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(/^babel-plugin-aspects: The pointcut "\.\/gone#G" names a module that is not found.*\n$/);
  });
});

describe('the files that are read', () => {
  const KEPT = ['src/deep/build/a.js', 'src/deep/keep.gen.js', 'src/dist/a.js', 'src/pay.js'];
  const IGNORED = [
    'dist/a.js',
    'src/a.gen.js',
    'src/deep/local.js',
    'src/old/a.js',
    'node_modules/kit/a.js',
    'mine.js',
  ];
  const FILES = {
    ...classesAt([...KEPT, ...IGNORED]),
    '.git/info/exclude': 'mine.js',
    '.gitignore': '\uFEFF/dist\r\n*.gen.js\r\nbuild\r\n',
    'src/deep/.gitignore': 'local.js\n!keep.gen.js\n!build',
  };

  test('leave out what git and Babel ignore, unless git ignores the very path that is asked for', () => {
    const project = setUp([{ aspect }], FILES, { ignore: ['src/old'] });
    expect(project.list().files).toEqual(KEPT);
    expect(project.list(['src', 'src/pay.js']).files).toEqual(KEPT);
    expect(project.list(['dist']).files).toEqual(['dist/a.js']);
  });

  test('take in the dependencies and outer folders that a pointcut names', () => {
    const project = setUp([], {
      'app/package.json': '{}',
      'app/babel.config.json': configOf([{ aspect: '../src/guard#G', files: ['node_modules/kit', '../shared'] }]),
      '.gitignore': 'node_modules',
      '.git/HEAD': '',
      ...classesAt(['app/a.js', 'node_modules/kit/a.js', 'node_modules/other/a.js', 'shared/a.js', 'unrelated/a.js']),
    });
    expect(project.list([], 'app')).toMatchObject({ status: 0, files: ['../node_modules/kit/a.js', '../shared/a.js'] });
  });

  test('come once each, through links that go round or lead nowhere', () => {
    const project = setUp([{ aspect }]);
    project.link('src/again', 'src');
    project.link('src/gone.js', 'nowhere.js');
    expect(project.list()).toMatchObject({ status: 0, files: ['src/pay.js'] });
  });

  test('are named if they do not parse, while the rest are listed', () => {
    const { status, stderr, files, problems } = setUp([{ aspect }], {
      'src/a.js': 'class A { m( }',
      'src/b.js': 'const = 1',
      'src/c.js': Buffer.from(`\uFEFF${CLASS}`, 'utf16le'),
      'src/d.js': Buffer.from('class Café {}', 'latin1'),
      'src/marked.js': `\uFEFF#!/usr/bin/env node\r\n${CLASS}\r\n`,
      'src/script.js': 'with (Math) { var await = 010 }',
    }).list();
    expect([status, files]).toEqual([1, ['src/marked.js']]);
    expect(problems.map(({ file }) => file)).toEqual(['src/a.js', 'src/b.js', 'src/c.js', 'src/d.js']);
    expect(stderr).toContain('babel-plugin-aspects: src/b.js: Unexpected token (1:6)');
    expect(stderr).toContain('src/c.js: It is saved as UTF-16');
    expect(stderr).toContain('src/d.js: It is not saved as UTF-8');
  });

  test('are blamed before a pointcut whose match may be in a broken one', () => {
    const { stderr } = setUp([{ aspect }], { 'src/pay.js': `${CLASS} }` }).list();
    expect(stderr).toContain('matches nothing in the files that could be read');
  });
});

describe('show', () => {
  const project = setUp([{ aspect }], {
    'src/pay.ts': 'export class Pay { @Audit pay(sum: number) { return sum } }',
    'src/plain.js': 'export const a = 1;\n',
    'src/broken.js': 'const = 1',
  });

  test('prints the woven source, with its types and decorators', () => {
    const { status, stdout } = project.command(['show', 'pay.ts'], 'src');
    expect(status).toBe(0);
    expect(stdout).toMatch(/from "\.\/guard\.js"[^]*Audit[^]*pay\(sum: number\)[^]*finally/);
  });

  test.each(['src/old.cjs', 'src/old.js'])('prints the script %s, which is not valid as a module', (name) => {
    project.write(name, 'class Old { m() {} } module.exports = [Old, 010]');
    const { status, stdout } = project.command(['show', name]);
    expect([status, stdout]).toEqual([0, expect.stringMatching(/require\("\.\/guard\.js"\)[^]*finally/)]);
  });

  test('prints a file with nothing to weave as it is, and says so', () => {
    expect(project.command(['show', 'src/plain.js'])).toMatchObject({
      status: 0,
      stdout: 'export const a = 1;\n',
      stderr: 'babel-plugin-aspects: src/plain.js has nothing to weave.\n',
    });
  });

  test('fails for a file that does not parse', () => {
    expect(project.command(['show', 'src/broken.js'])).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('src/broken.js: Unexpected token'),
    });
  });
});

describe('the command line', () => {
  const project = setUp([{ aspect }]);

  test('has help', () => {
    expect(project.command(['list', '--help'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('list [paths...] [--json]'),
    });
  });

  test.each([
    [[], 'Name a command.'],
    [['lst'], 'There is no command "lst".'],
    [['list', '--jsn'], "Unknown option '--jsn'."],
    [['list', 'scr'], 'There is no file or folder "scr".'],
    [['show'], '"show" takes one file.'],
    [['show', 'src'], 'There is no file "src".'],
    [['show', 'src/pay.js', '--json'], 'Only "list" takes --json.'],
    [['list', '--watch'], 'Only "weave" takes --watch.'],
    [['weave', 'src'], '"weave" takes paths and a folder'],
    [['weave', 'scr', '--out-dir', 'woven'], 'There is no file or folder "scr".'],
  ])('%j is refused', (args, message) => {
    expect(project.command(args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

test('a long run counts its files on a terminal, and only there', () => {
  const project = setUp([], {
    'babel.config.json': '{ "presets": ["./slow.js"] }',
    'slow.js':
      'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1100); module.exports = () => ({ plugins: ["aspects"] })',
    'terminal.js': 'process.stderr.isTTY = true; process.env.TERM = "xterm"',
  });
  const { stderr } = spawnSync(process.execPath, ['-r', './terminal.js', bin, 'list'], {
    cwd: project.folder,
    encoding: 'utf8',
  });
  expect(stderr).toContain('Reading file 1 of 3\r');
  expect(stderr.endsWith('\r\x1b[K')).toBe(true);
  expect(project.command(['list']).stderr).toBe('');
});
