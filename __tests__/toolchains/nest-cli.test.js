// What `nest new` makes, set up as docs/nestjs.md says, with the rig's files laid over it.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { addToJson, recipeIn, replaceIn, writeJson } = require('./recipe');
const { appIn, installRig } = require('./support');
const { startScript, startWatcher } = require('./watch');

const RIG = path.join(__dirname, 'rigs/nest-cli');
const ADDRESS = /(?<=Listening at )http:\S+\d(?=\.\n)/;
const recipe = recipeIn('nestjs.md');

const VERSIONS = {
  11: {
    flags: [],
    setUpTests(app) {
      addToJson(app, 'package.json', { jest: recipe.jsonAfter('With Jest') });
      addToJson(app, 'test/jest-e2e.json', recipe.jsonAfter('With Jest'));
      // This scaffold is CommonJS, whose imports have no extension.
      for (const name of fs.readdirSync(`${RIG}/app`, { recursive: true }).filter((each) => each.endsWith('.ts'))) {
        app.write(name, app.read(name).replace(/(from '.*)\.js'/g, "$1'"));
      }
      replaceIn(app, 'babel.config.json', 'aspects.js', 'aspects');
    },
    testFlags: ['--json', '--runInBand', '--testTimeout=120000'],
  },
  12: {
    flags: ['--skip-skills', '--no-observe', '--no-interactive'],
    setUpTests(app) {
      for (const name of ['vitest.config.ts', 'vitest.config.e2e.ts']) {
        app.write(name, `${recipe.code('import aspects')}\n${app.read(name)}`);
        replaceIn(app, name, 'test: {', `${recipe.code('plugins:')} test: { ${recipe.code('exclude:')}`);
      }
    },
    testFlags: ['--reporter=json', '--maxWorkers=1', '--testTimeout=120000'],
  },
};

async function checkPayments(address, limit) {
  const pay = (amount) => fetch(`${address}/payments/${amount}`, { method: 'POST', headers: { 'x-user': 'tester' } });
  assert.deepEqual(await (await pay(limit)).json(), { payer: 'tester', amount: limit });
  assert.equal((await pay(limit + 1)).status, 400);
  assert.deepEqual(await (await fetch(`${address}/payments/audit`)).json(), [
    `PaymentsService.pay {"payer":"tester","amount":${limit}}`,
  ]);
}

async function checkServer(address, limit) {
  await checkPayments(address, limit);
  assert.deepEqual(await (await fetch(`${address}/notes`, { method: 'POST' })).json(), { id: 1, text: 'paid' });
  assert.equal((await (await fetch(`${address}/payments/audit`)).json()).at(-1), 'Note.trim {}');

  const { paths, components } = await (await fetch(`${address}/api-json`)).json();
  const { summary, responses } = paths['/payments/{amount}'].post;
  assert.equal(summary, 'Pays an amount.');
  // Neither the controller nor the service writes this type out.
  assert.deepEqual(responses[201].content['application/json'].schema, { $ref: '#/components/schemas/Receipt' });
  assert.deepEqual(components.schemas.Receipt.required, ['payer', 'amount']);
}

for (const [version, { flags, setUpTests, testFlags }] of Object.entries(VERSIONS)) {
  test(`Nest ${version}`, async (t) => {
    const rig = installRig(`nest-cli/${version}`);
    rig.run(
      'node_modules/.bin/nest',
      'new',
      'app',
      '--package-manager',
      'npm',
      '--skip-install',
      '--skip-git',
      ...flags,
    );
    const app = appIn(rig.at('app'));
    fs.symlinkSync(rig.at('node_modules'), app.at('node_modules'), 'junction');
    fs.cpSync(`${RIG}/app`, app.folder, { recursive: true });
    const plainConfig = app.read('tsconfig.build.json');
    const swagger = { name: '@nestjs/swagger', options: { introspectComments: true } };
    addToJson(app, 'nest-cli.json', { compilerOptions: { plugins: [swagger] } });

    writeJson(app, 'tsconfig.build.json', recipe.jsonAfter('Replace `tsconfig.build.json`'));
    addToJson(app, 'package.json', { scripts: recipe.jsonAfter('Replace these scripts') });
    writeJson(app, 'babel.config.json', recipe.jsonAfter('`babel.config.json`'));
    setUpTests(app);

    await t.test('the build has aspects, routes, entities and its OpenAPI document', async (t) => {
      app.run('npm', 'run', 'build');
      await checkServer(await startWatcher(t, app, ['dist/main.js'])(ADDRESS), 100);
    });

    await t.test('its own tests pass, and those that need the aspects', () => {
      for (const script of ['test', 'test:e2e']) {
        const output = app.run('npm', 'run', script, '--', ...testFlags);
        assert.match(output, /"numPassedTests":2\b/);
        assert.match(output, /"numFailedTests":0\b/);
      }
    });

    await t.test('start:dev follows an edit', async (t) => {
      const until = startScript(t, app, 'start:dev');
      await checkServer(await until(ADDRESS), 100);
      replaceIn(app, 'src/payments.controller.ts', 'Limit(100)', 'Limit(200)');
      await checkServer(await until(ADDRESS), 200);
    });

    if (version !== '12') return;
    await t.test('Rspack builds it without a copy', async (t) => {
      app.write('tsconfig.build.json', plainConfig);
      addToJson(app, 'nest-cli.json', { compilerOptions: { plugins: [], builder: 'rspack' } });
      fs.copyFileSync(`${RIG}/rspack.config.js`, app.at('rspack.config.js'));
      app.run('node_modules/.bin/nest', 'build');
      await checkPayments(await startWatcher(t, app, ['dist/main.js'])(ADDRESS), 200);
    });
  });
}
