const assert = require('node:assert/strict');
const { test } = require('node:test');
const { installExample } = require('./support');

const app = installExample('fastify');

test('one pointcut traces every service function of a Fastify app', () => {
  assert.match(app.run('npm', 'test'), /# pass 4\n# fail 0/);
});
