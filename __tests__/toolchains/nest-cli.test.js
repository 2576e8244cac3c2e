// What `nest new` makes, with the example's files laid over it.
const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { test } = require('node:test');
const { appIn, env, installRig } = require('./support');

const example = installRig('nest-cli');
const skips = ['--skip-install', '--skip-git', '--skip-skills', '--no-observe', '--no-interactive'];
example.run('node_modules/.bin/nest', 'new', 'app', '--package-manager', 'npm', ...skips);

const app = appIn(example.at('app'));
fs.symlinkSync(example.at('node_modules'), app.at('node_modules'), 'junction');
for (const name of ['src', 'nest-cli.json', 'rspack.config.js', 'babel.config.json']) {
  fs.cpSync(example.at(name), app.at(name), { recursive: true });
}
for (const name of ['vitest.config.ts', 'vitest.config.e2e.ts']) {
  const config = app.read(name).replace('defineConfig({', 'defineConfig({ plugins: [aspects.vite()],');
  app.write(name, `import aspects from 'babel-plugin-aspects/unplugin';\n${config}`);
}

test('the build keeps injection, routes and parameter decorators', { timeout: 600_000 }, async (t) => {
  app.run('npm', 'run', 'build');
  assert.deepEqual(
    fs.readdirSync(app.at('dist')).filter((name) => name.endsWith('.js')),
    ['main.js'],
  );
  const server = spawn(process.execPath, ['dist/main.js'], {
    cwd: app.folder,
    env: { ...env, PORT: '0' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  t.after(() => server.kill());
  const address = String(await Promise.race([once(server.stdout, 'data'), once(server, 'exit')])).trim();
  assert.match(address, /^http:\/\/127\.0\.0\.1:\d+$/);

  const pay = (amount) => fetch(`${address}/payments/${amount}`, { method: 'POST', headers: { 'x-user': 'tester' } });
  assert.deepEqual(await (await pay(50)).json(), { payer: 'tester', amount: 50 });
  assert.equal((await pay(500)).status, 400);
  assert.deepEqual(await (await fetch(`${address}/payments/audit`)).json(), [
    'PaymentsService.pay {"payer":"tester","amount":50}',
  ]);
});

test('its own tests pass, and one that needs the aspects', () => {
  assert.match(app.run('npm', 'test', '--', '--reporter=json'), /"numPassedTests":2,"numFailedTests":0/);
  assert.match(app.run('npm', 'run', 'test:e2e', '--', '--reporter=json'), /"numPassedTests":1,"numFailedTests":0/);
});
