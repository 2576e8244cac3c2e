// Each tool runs with its cache on, before and after an edit that leaves the woven file itself alone.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { beforeEach, test } = require('node:test');
const { installRig } = require('./support');
const { startWatcher } = require('./watch');

const app = installRig('caches');
const original = { config: app.read('babel.config.js'), guard: app.read('src/guard.js') };

const JEST = ['node_modules/jest/bin/jest.js', '--runInBand', '--no-watchman', '--cacheDirectory=.cache/jest'];
const TOOLS = {
  Jest: { args: JEST, missing: /Cannot find module '\.\/guard' from 'src\/main\.js'/ },
  'babel-loader': { args: ['bundle.js'], missing: /"\.\/src\/guard#Guard" names a module that is not found/ },
  '@babel/register': { args: ['register.js'], missing: /"\.\/src\/guard#Guard" names a module that is not found/ },
};

const remove = (name) => fs.rmSync(app.at(name), { recursive: true, force: true });
const setClasses = (text) => app.write('babel.config.js', original.config.replace("{ regex: '^Pay' }", text));

function renameGuard() {
  app.write('src/guard.ts', original.guard.replace('first', 'second').replace('print(name)', 'print(name: string)'));
  remove('src/guard.js');
}

beforeEach(() => {
  ['.cache', 'src/guard.ts'].forEach(remove);
  app.write('babel.config.js', original.config);
  app.write('src/guard.js', original.guard);
});

for (const [tool, { args, missing }] of Object.entries(TOOLS)) {
  test(`${tool} sees an edited regex, and a renamed or deleted aspect`, () => {
    assert.equal(app.run('node', ...args), 'first guard on PayService');
    assert.notDeepEqual(fs.readdirSync(app.at('.cache')), []);

    renameGuard();
    assert.equal(app.run('node', ...args), 'second guard on PayService');

    setClasses("{ regex: '^Mail' }");
    assert.equal(app.run('node', ...args), 'second guard on MailService');

    remove('src/guard.ts');
    const { status, stderr } = app.attempt('node', ...args);
    assert.equal(status, 1);
    assert.match(stderr, missing);
  });

  test(`${tool} warns of a RegExp`, () => {
    setClasses('/^Pay/');
    const { stdout, stderr } = app.attempt('node', ...args);
    assert.equal(stdout, 'first guard on PayService\n');
    assert.equal(stderr.split("Write { regex: '^Pay' } instead").length, 2);
  });
}

test('@babel/register sees an edited RegExp too', () => {
  setClasses('/^Pay/');
  assert.equal(app.run('node', 'register.js'), 'first guard on PayService');
  setClasses('/^Mail/');
  assert.equal(app.run('node', 'register.js'), 'first guard on MailService');
});

for (const [tool, args, ready] of [
  ['Jest', [...JEST, '--watchAll'], /first guard on PayService[^]*Ran all/],
  ['babel-loader', ['bundle.js', '--watch'], /first guard on PayService/],
]) {
  test(`${tool} in watch mode follows a renamed aspect, and reports a deleted one`, async (t) => {
    const until = startWatcher(t, app, args);
    await until(ready);
    renameGuard();
    await until(/second guard on PayService/);
    remove('src/guard.ts');
    await until(TOOLS[tool].missing);
  });
}
