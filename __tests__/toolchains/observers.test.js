const assert = require('node:assert/strict');
const { test } = require('node:test');
const { installRig } = require('./support');

const app = installRig('observers');
app.run('npm', 'run', 'build');

for (const [title, file] of [
  ['Log leaves the objects of Vue, TanStack Query, immer and Fastify as they are', 'log'],
  ["eachSubscription works with Nest's HttpService, OpenTelemetry and two majors of RxJS", 'observables'],
]) {
  test(title, () => {
    assert.match(app.run('node', '--test-reporter=tap', `dist/${file}.test.js`), /# pass [1-9]\d*\n# fail 0/);
  });
}
