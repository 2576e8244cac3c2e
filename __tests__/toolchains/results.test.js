const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');
const { installRig } = require('./support');

const app = installRig('results');
app.run('npm', 'run', 'generate');
app.run('npm', 'run', 'build');

for (const file of fs.readdirSync(app.at('dist')).filter((name) => name.endsWith('.test.js'))) {
  test(`results of real libraries: ${file}`, () => {
    assert.match(app.run('node', '--test-reporter=tap', `dist/${file}`), /# pass [1-9]\d*\n# fail 0/);
  });
}
