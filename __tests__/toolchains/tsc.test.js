// `babel-plugin-aspects tsc` beside each real tsc, on a project with references, aliases, declarations and metadata.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const { test } = require('node:test');
const { replaceIn } = require('./recipe');
const { appIn, installRig } = require('./support');
const { startWatcher } = require('./watch');

const OUTPUT = `Ledger
Object,Number
Invoices.send {"entry":{"amount":1},"side":7}
Ledger.add {"entry":{"amount":1},"side":7}
7
Invoices.send {"entry":{"amount":-1},"side":7}
Ledger.add {"entry":{"amount":-1},"side":7}
lib/src/ledger.ts:11 app/src/billing/invoices.ts:12 app/src/main.ts:12`;

const rig = installRig('tsc');
const OURS = [rig.at('node_modules/.bin/babel-plugin-aspects'), 'tsc'];

function copyProject(version, name) {
  const app = appIn(rig.at(`${version}/${name}`));
  fs.cpSync(rig.at('project'), app.folder, { recursive: true });
  return app;
}

/** TypeScript's own record of a build is not the same for two runs as for one. */
const filesOf = (app) =>
  fs
    .readdirSync(app.folder, { recursive: true })
    .filter((name) => !name.endsWith('.tsbuildinfo'))
    .sort();

for (const version of ['5.4', '6', '7']) {
  test(`TypeScript ${version}`, async (t) => {
    fs.mkdirSync(rig.at(`${version}/node_modules`), { recursive: true });
    fs.symlinkSync(
      rig.at(`node_modules/typescript-${version}`),
      rig.at(`${version}/node_modules/typescript`),
      'junction',
    );
    const [ours, plain] = ['ours', 'plain'].map((name) => copyProject(version, name));
    const start = () => ours.run('node', '--enable-source-maps', 'app/dist/main.js');
    const editBoth = (...edit) => [ours, plain].forEach((app) => replaceIn(app, ...edit));

    function compare(...args) {
      const outcomeOf = ({ status, stdout, stderr }) => ({ status, stdout, stderr });
      const tsc = rig.at(`node_modules/typescript-${version}/bin/tsc`);
      // The exit code of `tsc -b` depends on whether it has skipped a project as up to date, which we never do.
      const expected = outcomeOf(plain.attempt('node', tsc, ...args, ...(args[0] === '-b' ? ['--force'] : [])));
      assert.deepEqual(outcomeOf(ours.attempt('node', ...OURS, ...args)), expected);
      assert.deepEqual(filesOf(ours), filesOf(plain));
      return expected;
    }

    await t.test('--build gives the files of tsc, and they run with their aspects', () => {
      assert.equal(compare('-b').status, 0);
      assert.equal(start(), OUTPUT);
      for (const name of [
        'lib/dist/ledger.d.ts',
        'lib/dist/ledger.d.ts.map',
        'app/dist/main.js',
        'app/dist/main.js.map',
      ]) {
        assert.equal(ours.read(name), plain.read(name), name);
      }
    });

    await t.test("a type error has tsc's message, line and exit code", () => {
      editBoth('app/src/billing/invoices.ts', 'add(entry,', 'add(entry.amount,');
      for (const args of [['-b'], ['-p', 'app']]) {
        const { status, stdout } = compare(...args);
        assert.notEqual(status, 0);
        assert.match(stdout, /^app\/src\/billing\/invoices\.ts\(12,28\): error TS2345/);
      }
      editBoth('app/src/billing/invoices.ts', 'add(entry.amount,', 'add(entry,');
    });

    if (version !== '7') return;
    await t.test('an edit to a referenced project is rebuilt under --watch', async (t) => {
      const until = startWatcher(t, ours, [...OURS, '-b', '--watch']);
      await until(/Found 0 errors/);
      replaceIn(ours, 'lib/src/ledger.ts', 'Debit = 7', 'Debit = 8');
      await until(/Found 0 errors/);
      assert.equal(start(), OUTPUT.replaceAll('7', '8'));
    });
  });
}
