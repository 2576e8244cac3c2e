const assert = require('node:assert/strict');
const { test } = require('node:test');
const { installRig } = require('./support');

test("a user's suite passes, with no generated branch counted and a snapshot made in another folder", () => {
  const app = installRig('jest');
  const results = JSON.parse(
    app.run('npx', '--no', '--', 'jest', '--coverage', '--ci', '--json', '--coverageReporters=json-summary'),
  );
  assert.deepEqual([results.numPassedTests, results.snapshot.matched], [5, 1]);
  const { branches, statements, functions } = JSON.parse(app.read('coverage/coverage-summary.json'))[
    app.at('src/checkout.js')
  ];
  assert.deepEqual(
    [branches, statements, functions].map(({ total, pct }) => [total, pct]),
    [
      [2, 100],
      [4, 100],
      [2, 100],
    ],
  );
});
