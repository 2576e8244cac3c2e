const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { test } = require('node:test');
const { env, installRig } = require('./support');

test('routes, guards and injection work beside aspects', { timeout: 600_000 }, async (t) => {
  const app = installRig('nestjs');
  app.run('npm', 'run', 'build');
  const server = spawn(process.execPath, ['dist/main.js'], {
    cwd: app.folder,
    env: { ...env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.after(() => server.kill());
  const address = String(await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])).trim();
  assert.match(address, /^http:\/\/127\.0\.0\.1:\d+$/);

  async function request(method, path, headers = { 'x-user': 'tester' }) {
    const response = await fetch(address + path, { method, headers });
    return response.ok ? response.text() : response.status;
  }

  assert.equal(await request('POST', '/accounts/deposit/50'), '50');
  assert.equal(await request('POST', '/accounts/deposit/500'), 400);
  assert.equal(await request('POST', '/accounts/deposit/50', {}), 403);
  assert.equal(await request('POST', '/accounts/withdraw/5'), '45');
  assert.equal(await request('POST', '/accounts/withdraw/20'), 400);
  assert.equal(await request('POST', '/accounts/withdraw/5', {}), 403);
  assert.equal(await request('GET', '/reports/year/2030'), "tester's report for 2030");
  assert.equal(await request('GET', '/reports/year/2030', {}), 403);
  assert.deepEqual(JSON.parse(await request('GET', '/reports/audit')), [
    'AccountsController.withdraw {"amount":5}',
    'AccountsController.withdraw {"amount":20}',
    'ReportsController.year {"year":"2030","user":"tester"}',
  ]);
});
