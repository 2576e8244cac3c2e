const assert = require('node:assert/strict');
const { test } = require('node:test');
const { installRig } = require('./support');

const app = installRig('containers');
app.run('npm', 'run', 'build');

for (const container of ['inversify', 'tsyringe', 'nest']) {
  test(`aspects work with ${container}`, () => {
    assert.match(app.run('node', '--test-reporter=tap', `dist/${container}.test.js`), /# pass [1-9]\d*\n# fail 0/);
  });
}
