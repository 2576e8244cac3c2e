// Output that was compiled by a release, and that every later runtime has to run. Never regenerate it.
const fs = require('node:fs');
const { aspectsOf, defineAspect } = require('babel-plugin-aspects/runtime');
const { Stop, Through } = require('../support/aspects');
const { execute } = require('../support/compile');

test.each([
  ['2023-11', [0, false]],
  ['legacy', [undefined, undefined]],
])('format 1, compiled with %s decorators, still runs', async (version, standardResults) => {
  const exports = {};
  const load = (source) => ({ './watch.js': exports, mobx: { ignored() {} } })[source] ?? require(source);
  execute(fs.readFileSync(`${__dirname}/../released/format-1/${version}.js`, 'utf8'), { exports, require: load });
  const { results, log, standard } = await exports.run();

  const patterns = [1, 2, [3], 2];
  expect(results).toEqual([
    [1, 1],
    [patterns, patterns],
    [],
    0n,
    'item',
    [1],
    ['handled', 'handled'],
    0,
    1,
    'limit',
    [7, 7],
    true,
  ]);
  expect(standard).toEqual(standardResults);
  expect(log).toEqual(
    expect.arrayContaining([
      ['Account', 'make', 'method', {}, undefined, undefined],
      ['Account', 'patterns', 'method', { a: 1, b: 2, rest: [3] }, undefined, undefined],
      ['Account', 'later', 'method', { item: 'item' }, 'String', undefined],
      ['Account', 'limit', 'setter', { value: 5 }, undefined, 5],
      ['Account', 'Symbol(key)', 'method', {}, undefined, undefined],
      'threw limit',
    ]),
  );
  expect(log.flat()).not.toContain('exempt');
  expect(log.flat()).not.toContain('hidden');
});

test('format 1, with hints for tuneV1, still runs', () => {
  const { results, log } = execute(fs.readFileSync(`${__dirname}/../released/format-1/tuned.js`, 'utf8'));
  expect(results).toEqual([2, 8, 'item']);
  expect(log).toEqual([
    [{ account: 'a', amount: 2 }, undefined],
    [{ a: 1, b: 2, c: 3, amount: 8 }, undefined],
    [{ item: 'item' }, 'String'],
    10,
  ]);
});

describe('functions, as compiled for functionSiteV2, still run', () => {
  function load(name) {
    const log = [];
    const aspects = {
      Stop,
      Through,
      Double: defineAspect({ onEntry: ({ parameters }) => void (parameters.amount *= 2) }),
      Watch: defineAspect({
        inherited: true,
        around: ({ member }, proceed) => (log.push(`${member.className}.${member.name} ${member.kind}`), proceed()),
      }),
    };
    const code = fs.readFileSync(`${__dirname}/../released/functions-2/${name}.js`, 'utf8');
    return { log, ...execute(code, { require: (source) => (source === './watch.js' ? aspects : require(source)) }) };
  }

  test('in a module', async () => {
    const { log, hoisted, early, Point, named, literal, exempt, held, unmatched, repo, cached, ...rest } =
      load('module');
    expect(early).toMatch(/named was called before its aspects/);
    expect([hoisted, Point(1).x, named(2), literal(), exempt(), held({ a: 1, b: [2] }), unmatched(1)]).toEqual([
      4,
      1,
      4,
      '',
      'exempt',
      3,
      3,
    ]);
    expect([repo.find(1), repo.size, await cached(5), rest.default(), rest.default.name]).toEqual([
      'row 1',
      3,
      5,
      'default',
      'default',
    ]);
    expect([aspectsOf(repo.find).length, aspectsOf(repo.replaced).length]).toEqual([1, 0]);
    expect(log.splice(0)).toEqual([
      ...['twice', 'Point', 'Point', 'named', 'held'].map((name) => `.${name} function`),
      'repo.find method',
      'repo.size getter',
      '.cached function',
      '.default function',
    ]);

    const [roles, users] = [new rest.Roles(), new rest.Users()];
    expect([roles.list(), roles.remove(), users.remove()]).toEqual(['list', 'remove', 'remove']);
    expect(log).toEqual(['Roles.list method', 'Users.remove method']);
  });

  test('in a sloppy script', () => {
    const { log, aliased, named, method } = load('script');
    expect([aliased(1), named(2), method()]).toEqual([5, 4, 'method']);
    expect(log).toEqual(['.aliased function', '.named function', '.method function']);
  });
});

describe('format 2 still runs', () => {
  function load(name) {
    const log = [];
    const aspects = {
      Stop,
      Through,
      Double: defineAspect({ onEntry: ({ parameters }) => void (parameters.amount *= 2) }),
      Watch: defineAspect({
        inherited: true,
        forMember: ({ name, generator }) => ({
          onEntry: () => void log.push(String(name)),
          around: generator || name === 'constructor' ? undefined : (_, proceed) => proceed(),
        }),
      }),
    };
    const code = fs.readFileSync(`${__dirname}/../released/format-2/${name}.js`, 'utf8');
    return { log, ...execute(code, { require: (source) => (source === './watch.js' ? aspects : require(source)) }) };
  }

  test('in functions', () => {
    const { log, early, named, exempt, repo, makeCounter } = load('module');
    const [one, two] = [makeCounter(1), makeCounter(10, { reset: () => 'other' })];
    expect([early, named(2), exempt(), repo.find({ id: 1 })]).toEqual([2, 4, 'exempt', 'row 1']);
    expect([one.step(), two.step(2), one.reset(), two.reset(), one.count, two.computed()]).toEqual([
      2,
      12,
      undefined,
      'other',
      0,
      'computed',
    ]);
    expect([aspectsOf(one.reset).length, aspectsOf(two.reset).length]).toEqual([1, 0]);
    expect(log.join(' ')).toBe('hoisted inner makeCounter makeCounter named find step step reset count [key]');
  });

  test('in classes', async () => {
    const { log, Account } = load('module');
    expect(new Account('ada', -1)).toEqual({ refused: true });
    log.length = 0;
    const account = new Account('ada', 10);
    expect([account.owner, account.pay(2), account.pay(6), account.closed(), account.amount]).toEqual([
      'ada',
      5,
      -1,
      [],
      3,
    ]);
    expect([account.handle(1, 2), account.inherited(), `${account}`, ...account.each()]).toEqual([
      2,
      'inherited',
      'account',
      1,
    ]);
    expect([await account.later(), (await account.pages().next()).value]).toEqual(['later', 3]);
    expect(log.join(' ')).toBe(
      'constructor constructor pay #size #charge pay #size closed amount handle inherited Symbol(Symbol.toPrimitive) each later pages',
    );
  });

  test('in a sloppy script', () => {
    const { log, run } = load('script');
    expect([run(1), log]).toEqual([
      [5, true],
      ['run', 'aliased', 'Point', 'show'],
    ]);
  });
});
