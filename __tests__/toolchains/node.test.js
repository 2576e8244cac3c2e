const assert = require('node:assert/strict');
const { test } = require('node:test');
const { installRig } = require('./support');

const EXPECTED = `OrderService.place {"item":"book","quantity":2} String
OrderService.place {"item":"book","quantity":-1} String
2 0
OrderService.reserve {"quantity":0} 
OrderService.pages {"sizes":[1,2]} 
OrderService.cancel {"id":"old"} 
[] [ 1, 2 ] up kept
OrderService.cancel {"id":"7"} `.replace(/ $/gm, '');

const EXPECTED_OF_FUNCTIONS = `.count {"item":"book"}
1
shelf.find {"item":"pen"}
pen found true false`;

const PACKAGES = ['core', 'cli', 'preset-env', 'preset-typescript', 'plugin-proposal-decorators'];
const all = (version, names = PACKAGES) => names.map((name) => `@babel/${name}@${version}`);

const INSTALLS = {
  7.29: [],
  // The oldest that the package accepts, with the parts that do the scope analysis as old as the core.
  7.24: [
    ...all('7.24.0', ['core', 'traverse', 'types', 'parser', 'plugin-proposal-decorators']),
    '@babel/generator@7.24.1',
  ],
  8: [...all(8), '--force', '--loglevel=error'],
};

for (const [version, packages] of Object.entries(INSTALLS)) {
  test(`Babel ${version}`, async (t) => {
    const app = installRig('node', ...packages);
    assert.ok(JSON.parse(app.read('node_modules/@babel/core/package.json')).version.startsWith(`${version}.`));
    const lineOf = (text) =>
      app
        .read('src/orders.ts')
        .split('\n')
        .findIndex((line) => line.includes(text)) + 1;

    await t.test('the command', () => {
      const command = (...args) => app.attempt('npx', '--no', '--', 'babel-plugin-aspects', ...args);
      const { status, stdout, stderr } = command('list');
      assert.deepEqual([status, stderr], [0, '']);
      assert.match(stdout, /^src\/orders\.ts:\d+ +OrderService\.place .* \.\/src\/aspects\.js#Audit$/m);
      assert.match(command('show', 'src/orders.ts').stdout, /class OrderService[^]*finally/);

      app.write('babel.config.js', app.read('babel.config.js').replace('*Service', '*Servcie'));
      const misspelt = command('list');
      assert.equal(misspelt.status, 1);
      assert.match(misspelt.stderr, /classes: '\*Servcie' \} matches nothing/);
    });

    for (const [config, type] of [
      ['babel.config.js', 'commonjs'],
      ['babel.esm.config.js', 'module'],
      ['babel.es5.config.js', 'commonjs'],
    ]) {
      await t.test(config, () => {
        app.useConfig(config);
        app.run('npm', 'run', 'build');
        app.write('dist/package.json', JSON.stringify({ type }));
        if (config.includes('es5')) assert.doesNotMatch(app.read('dist/orders.js'), /=>|\b(const|let|async|yield) /);

        const [output, stack] = app.run('npm', 'start', '--silent').split('\nError: no order 7\n');
        assert.equal(output.replace(/ $/gm, ''), EXPECTED);
        const [top, caller] = stack.split('\n');
        assert.match(top, new RegExp(`cancel .*src/orders\\.ts:${lineOf('no order')}:`));
        assert.match(caller, /src\/main\.ts:8:/);

        if (app.read('babel.config.js').includes('functions:')) {
          assert.equal(app.run('node', 'dist/stock.js').replace(/ $/gm, ''), EXPECTED_OF_FUNCTIONS);
        }

        const line = lineOf("'kept'");
        assert.match(app.run('node', 'break-at.js', String(line)), new RegExp(`paused on line ${line} with id old`));
      });
    }
  });
}
