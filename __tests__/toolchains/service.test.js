const assert = require('node:assert/strict');
const { test } = require('node:test');
const { installExample } = require('./support');

test('the service keeps its books through 2,000 overlapping transfers', () => {
  const app = installExample('service');
  app.run('npm', 'run', 'build');
  assert.match(app.run('node', '--test-reporter=tap', 'dist/service.test.js'), /# pass [1-9]\d*\n# fail 0/);
});
