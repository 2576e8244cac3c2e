const assert = require('node:assert/strict');
const { test } = require('node:test');
const { installRig } = require('./support');

const app = installRig('ready-made');
app.run('npm', 'run', 'build');

for (const [title, file] of [
  ['work with axios, Express, Knex, Mongoose, bunyan and Valibot', 'libraries'],
  ['are bundled one by one', 'bundle'],
]) {
  test(`the ready-made aspects ${title}`, () => {
    assert.match(app.run('node', '--test-reporter=tap', `dist/${file}.test.js`), /# pass [1-9]\d*\n# fail 0/);
  });
}
