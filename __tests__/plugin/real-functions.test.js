// Code that we did not write: the installed date-fns, with one pointcut on all of its functions.
const { createProject, root } = require('../support/project');

const ASPECT = `
  import { defineAspect } from 'babel-plugin-aspects/runtime';
  export const counts = { entries: 0, exits: 0, errors: 0 };
  export const called = new Set();
  export const Count = defineAspect({
    timed: false,
    onEntry: ({ member }) => void (counts.entries++, called.add(member)),
    onError: () => void counts.errors++,
    onExit: () => void counts.exits++,
    ...(process.argv[3] === 'around' && { around: (_, proceed) => proceed() }),
  });`;

// These two run outside Jest, whose sandbox makes a thousand modules slow.
function weaveLibrary() {
  const fs = require('node:fs');
  const path = require('node:path');
  const babel = require('@babel/core');

  const library = process.argv[2];
  const plugins = [['module:babel-plugin-aspects', { pointcuts: [{ aspect: './count.mjs#Count', functions: '*' }] }]];
  const totals = { woven: 0, declared: 0 };
  for (const name of fs.readdirSync(library, { recursive: true })) {
    if (!name.endsWith('.js') || name.includes('cdn')) continue;
    const source = fs.readFileSync(path.join(library, name), 'utf8');
    const filename = path.resolve('woven', name);
    const { code, metadata } = babel.transformSync(source, {
      filename,
      configFile: false,
      babelrc: false,
      comments: false,
      plugins,
    });
    fs.mkdirSync(path.dirname(filename), { recursive: true });
    fs.writeFileSync(filename, code);
    const names = metadata.aspects.map((member) => member.name);
    for (const [, declared] of source.matchAll(/^(?:export )?function (\w+)/gm)) {
      if (!names.includes(declared)) throw new Error(`${declared} of ${name} was not woven`);
      totals.declared++;
    }
    totals.woven += names.length;
  }
  console.log(JSON.stringify(totals));
}

async function compare() {
  const { inspect } = require('node:util');
  const { pathToFileURL } = require('node:url');
  const loadFrom = async (folder) => {
    const [functions, locales] = await Promise.all(
      ['index.js', 'locale.js'].map((name) => import(pathToFileURL(`${folder}/${name}`))),
    );
    return { functions, locales };
  };
  const original = await loadFrom(process.argv[2]);
  const woven = await loadFrom('woven');
  const { counts, called } = await import('./count.mjs');
  Date.now = () => Date.UTC(2024, 5, 1);

  const [from, to] = [new Date(2020, 1, 29, 13, 5, 7), new Date(2020, 2, 1, 1)];
  const inputs = [
    () => [],
    () => [new Date(from)],
    () => [new Date(from), new Date(to)],
    () => [new Date(from), 3],
    () => [new Date(NaN), new Date(to)],
    () => [new Date(from), 'PPPPpppp'],
    () => [new Date(from), 'yyyy nope'],
    () => [new Date(from), { months: 1, days: 2 }],
    () => [new Date(from), [new Date(to), new Date(from)]],
    () => [{ start: new Date(from), end: new Date(to) }],
    () => ['2020-02-29T13:05:07+02:00'],
    () => ['29 February 2020', 'd MMMM yyyy', new Date(to)],
    () => [7200],
  ];
  const inLocale = [
    ({ format }, locale) => format(from, 'PPPPpppp QQQQ Do', { locale }),
    ({ format, parse }, locale) => parse(format(from, 'PPPP', { locale }), 'PPPP', to, { locale }),
    ({ formatDistance }, locale) => formatDistance(from, to, { locale, addSuffix: true }),
    ({ formatRelative }, locale) => formatRelative(from, to, { locale }),
  ];

  const results = { compared: 0, thrown: 0, different: [] };
  function check(label, action) {
    const [expected, found] = [original, woven].map((library) => {
      try {
        return inspect(action(library), { depth: 4 });
      } catch ({ name, message }) {
        return `threw ${name}: ${message}`;
      }
    });
    results.compared++;
    if (expected.startsWith('threw')) results.thrown++;
    if (found !== expected) results.different.push({ label, expected, found });
  }
  for (const name of Object.keys(original.functions)) {
    // It would change the meaning of every later call.
    if (typeof original.functions[name] !== 'function' || name === 'setDefaultOptions') continue;
    check(name, ({ functions }) => [functions[name].name, functions[name].length]);
    for (const input of inputs) check(name, ({ functions }) => functions[name](...input()));
  }
  for (const name of Object.keys(original.locales)) {
    for (const action of inLocale) check(name, ({ functions, locales }) => action(functions, locales[name]));
  }
  console.log(JSON.stringify({ ...results, ...counts, called: called.size }));
}

const library = `${root}/node_modules/date-fns`;
const project = createProject({
  'count.mjs': ASPECT,
  'weave.js': `(${weaveLibrary})()`,
  'compare.js': `(${compare})()`,
  'woven/package.json': '{ "type": "module" }',
});

beforeAll(() => {
  const { woven, declared } = JSON.parse(project.node('weave.js', library));
  expect(declared).toBeGreaterThan(300);
  expect(woven).toBeGreaterThan(declared);
});

test.each(['entry and exit', 'around'])('woven date-fns gives the same results and errors, under %s', (hooks) => {
  const { different, compared, thrown, entries, exits, errors, called } = JSON.parse(
    project.node('compare.js', library, hooks),
  );
  expect(different).toEqual([]);
  expect(compared - thrown).toBeGreaterThan(3000);
  expect(thrown).toBeGreaterThan(100);
  expect(called).toBeGreaterThan(500);
  expect(errors).toBeGreaterThanOrEqual(100);
  expect(exits).toBe(entries);
});
