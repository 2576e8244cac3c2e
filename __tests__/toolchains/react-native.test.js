const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');
const { setTimeout: wait } = require('node:timers/promises');
const { installRig } = require('./support');
const { startWatcher } = require('./watch');

const app = installRig('react-native');
const hermes = app.at(`node_modules/hermes-engine-cli/${process.platform === 'darwin' ? 'osx' : 'linux64'}-bin/hermes`);

const EXPECTED = `Wallet.create {"balance":0}: {"balance":0,"attempts":0}
.double {"amount":5}: 10
Wallet.deposit {"amount":10}: 10
Wallet.deposit {"amount":-1}: 0
Wallet.onTip {"amount":1}: true
Wallet.history {}: []
Wallet.parse {"text":"{"}: "SyntaxError"
Wallet.coins {}: undefined
Wallet.rate {"currency":"EUR"}: "EUR after 2"
Wallet.rate {"currency":"EUR"}: "EUR after 2"
Set.has {"arg0":1}: true
Wallet.pay {"amount":5}: "paid 5"
Wallet.pay {"amount":500}: ""`;

const bundleArguments = (entry, options) => ['bundle.js', entry, 'output.js', JSON.stringify(options)];

function runOnHermes(entry, options) {
  app.run('node', ...bundleArguments(entry, options));
  return app.run(hermes, '-w', ...(options.minify ? ['-O'] : []), 'output.js');
}

for (const config of ['babel.config.js', 'babel.standard.config.js', 'babel.expo.config.js']) {
  for (const options of [{ packageExports: false }, { minify: true }]) {
    test(`${config} with ${JSON.stringify(options)} runs on Hermes`, () => {
      app.useConfig(config);
      assert.equal(runOnHermes('src/index.ts', options), EXPECTED);
    });
  }
}

test('nested functions, private members and constructors run on Hermes, minified', () => {
  app.useConfig('babel.include.config.js');
  const names = ['constructor', '#double', 'add', '#double', 'add', '#double', 'constructor'];
  assert.equal(
    runOnHermes('src/include/main.js', { minify: true }),
    JSON.stringify([[2, 22], 'SyntaxError', 1, names]),
  );
});

test('a file whose decorators the parser drops fails the build with the cure, and the cure works', () => {
  app.useConfig('babel.config.js');
  const assertRefused = (options) => {
    const { status, stderr } = app.attempt('node', ...bundleArguments('src/flow.js', options));
    assert.equal(status, 1);
    assert.match(stderr, /flow\.js.*dropped the decorators.*Remove "@flow"/);
  };
  assertRefused({});
  app.write('src/flow.js', app.read('src/flow.js').replace('@flow', ''));
  assertRefused({ hermesParser: true });
  assert.equal(runOnHermes('src/flow.js', {}), 'take: 0');
});

test("a pointcut under Metro's cache", async (t) => {
  const entry = 'src/pointcut/main';
  const at = (name) => app.at(`src/pointcut/${name}`);
  const run = () => runOnHermes(`${entry}.js`, { cache: true });
  app.useConfig('babel.pointcut.config.js');

  await t.test("gets the platform's aspect, renamed or not, and sees an edit to the config", () => {
    assert.equal(run(), 'device: "PayService"');
    assert.notDeepEqual(fs.readdirSync(app.at('.cache')), []);
    fs.renameSync(at('guard.native.js'), at('guard.native.ts'));
    fs.renameSync(at('guard.js'), at('guard.ts'));
    assert.equal(run(), 'device: "PayService"');
    app.write('babel.config.js', app.read('babel.config.js').replace('Pay*', 'Mail*'));
    assert.equal(run(), 'device: "MailService"');
  });

  await t.test('follows a renamed aspect in watch mode, and reports a deleted one', async (t) => {
    const address = await startWatcher(t, app, ['serve.js'])(/http:\S+\//);
    async function until(pattern) {
      let output;
      for (let attempt = 0; attempt < 120 && !pattern.test(output); attempt++) {
        await wait(attempt && 500);
        const response = await fetch(`${address}${entry}.bundle?platform=android`);
        output = await response.text();
        if (!response.ok) continue;
        fs.mkdirSync(app.at('.cache/served'), { recursive: true });
        app.write('.cache/served/bundle', output);
        output = app.run(hermes, '-w', '.cache/served/bundle');
      }
      assert.match(output, pattern);
    }
    await until(/^device: "MailService"$/);
    fs.writeFileSync(at('guard.native.js'), app.read('src/pointcut/guard.native.ts').replace('device', 'renamed'));
    fs.rmSync(at('guard.native.ts'));
    await until(/^renamed: "MailService"$/);
    ['guard.native.js', 'guard.ts'].forEach((name) => fs.rmSync(at(name)));
    await until(/Unable to resolve module \.\/guard/);
  });
});
