// zod's npm package has its source and its tests. Woven whole, it must pass and fail exactly as it does unwoven.
const assert = require('node:assert/strict');
const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const WEAVINGS = require('./rigs/zod/weavings.json');
const { env, installRig } = require('./support');

const app = installRig('zod');
fs.cpSync(app.at('node_modules/zod/src'), app.at('src'), { recursive: true });

/** Runs the suite, and gives each test's result by its file, position and title. */
function runSuite(weaving = '') {
  const report = app.at(`report ${weaving}.json`);
  const vitest = [app.at('node_modules/vitest/vitest.mjs'), 'run', '--reporter=json', `--outputFile=${report}`];
  const { stderr } = spawnSync(process.execPath, vitest, {
    cwd: app.folder,
    env: { ...env, WEAVING: weaving },
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  assert.ok(fs.existsSync(report), stderr);
  const results = new Map();
  for (const { name, status, message, assertionResults } of JSON.parse(fs.readFileSync(report, 'utf8')).testResults) {
    const file = path.relative(app.folder, name);
    results.set(file, { status, failureMessages: [message] });
    assertionResults.forEach((result, index) => results.set(`${file} ${index} ${result.fullName}`, result));
  }
  return results;
}

const unwoven = runSuite();
const count = (results, test) => Array.from(results.values()).filter(test).length;

test("zod's suite passes unwoven", (t) => {
  const [passed, failed] = ['passed', 'failed'].map((status) =>
    count(unwoven, (each) => each.title && each.status === status),
  );
  t.diagnostic(`${passed} passed, ${failed} failed`);
  // A test that bundles zod needs its package.json, which is not beside the copy.
  assert.ok(passed > 2500 && failed <= 1, `${passed} passed, ${failed} failed`);
});

for (const weaving of Object.keys(WEAVINGS)) {
  test(`no result of zod's suite differs under ${weaving}`, (t) => {
    const woven = runSuite(weaving);
    const differences = Array.from(new Set([...unwoven.keys(), ...woven.keys()]))
      .filter((key) => woven.get(key)?.status !== unwoven.get(key)?.status)
      .map((key) => `${key}: ${woven.get(key)?.status} ${woven.get(key)?.failureMessages[0]?.slice(0, 300) ?? ''}`);
    assert.deepEqual(differences, []);
    const advised = count(woven, ({ meta }) => meta?.advised > 0);
    t.diagnostic(`the aspect ran in ${advised} tests`);
    assert.ok(advised > 2000, `the aspect ran in only ${advised} tests`);
  });
}
