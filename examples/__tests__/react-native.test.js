const assert = require('node:assert/strict');
const { test } = require('node:test');
const { installExample } = require('./support');

const app = installExample('react-native');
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
