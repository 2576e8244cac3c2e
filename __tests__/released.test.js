// Output that was compiled by a release, and that every later runtime has to run. Never regenerate it.
const fs = require('node:fs');
const { execute } = require('./support/compile');

test.each([
  ['2023-11', [0, false]],
  ['legacy', [undefined, undefined]],
])('format 1, compiled with %s decorators, still runs', async (version, standardResults) => {
  const exports = {};
  const load = (source) => ({ './watch.js': exports, mobx: { ignored() {} } })[source] ?? require(source);
  execute(fs.readFileSync(`${__dirname}/released/format-1/${version}.js`, 'utf8'), { exports, require: load });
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
  const { results, log } = execute(fs.readFileSync(`${__dirname}/released/format-1/tuned.js`, 'utf8'));
  expect(results).toEqual([2, 8, 'item']);
  expect(log).toEqual([
    [{ account: 'a', amount: 2 }, undefined],
    [{ a: 1, b: 2, c: 3, amount: 8 }, undefined],
    [{ item: 'item' }, 'String'],
    10,
  ]);
});
