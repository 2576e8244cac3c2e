const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { pathToFileURL } = require('node:url');
const { appIn, createFolder, installRig, root } = require('./support');

/** What it weighs, with little room. The aim is 10,000, which docs/performance.md reports as missed. */
const MOST_GZIPPED_BYTES = 11_400;
const OUTPUT = "transfer { from: 'a', to: 'b', amount: 1 }";

const app = installRig('packaging');

test('publint and arethetypeswrong find nothing', () => {
  assert.match(
    app.run('npx', '--no', '--', 'publint', 'run', app.tarball, '--strict', '--level', 'warning'),
    /All good/,
  );
  assert.match(app.run('npx', '--no', '--', 'attw', app.tarball), /No problems found/);
});

test('an app bundles little, and nothing of Babel', (t) => {
  const { bytes, files } = JSON.parse(app.run('node', 'bundle.js'));
  t.diagnostic(`${bytes} bytes gzipped`);
  assert.equal(app.run('node', 'dist/main.js'), OUTPUT);
  assert.ok(bytes < MOST_GZIPPED_BYTES, `${bytes} bytes`);
  assert.deepEqual(
    files.filter((file) => !file.includes('/babel-plugin-aspects/dist/esm/runtime/')),
    [app.at('src/index.js')],
  );
  assert.equal(JSON.parse(app.read('node_modules/babel-plugin-aspects/package.json')).sideEffects, false);
});

test('a CommonJS file among ES modules brings no second runtime', (t) => {
  const source = app.read('src/index.js');
  t.after(() => app.write('src/index.js', source));
  app.write('src/old.cjs', "exports.weave = require('babel-plugin-aspects/runtime').weave;");
  app.write('src/index.js', `${source}\nconsole.log(typeof require('./old.cjs').weave);`);
  const { files } = JSON.parse(app.run('node', 'bundle.js'));
  assert.equal(app.run('node', 'dist/main.js'), `${OUTPUT}\nfunction`);
  assert.deepEqual(
    files.filter((file) => file.includes('/dist/cjs/')),
    [],
  );
});

test('plain Babel loads none of the adapters', () => {
  const compile = 'require("@babel/core").transformFileSync("src/index.js"); Object.keys(require.cache).join("\\n")';
  const loaded = app.run('node', '-p', compile);
  assert.match(loaded, /dist\/cjs\/plugin\//);
  assert.doesNotMatch(loaded, /\/(hosts|unplugin|get-tsconfig)\//);
});

test('it installs and runs from a git URL', () => {
  const repository = appIn(createFolder());
  for (const file of appIn(root).run('git', 'ls-files', '--cached', '--others', '--exclude-standard').split('\n')) {
    if (fs.existsSync(path.join(root, file))) fs.cpSync(path.join(root, file), repository.at(file));
  }
  repository.run('git', 'init');
  repository.run('git', 'add', '.');
  repository.run('git', '-c', 'user.name=test', '-c', 'user.email=test@example.com', 'commit', '-m', 'Test');

  const user = appIn(createFolder());
  user.write('package.json', '{}');
  user.write('babel.config.js', app.read('babel.config.js'));
  user.write('source.mjs', app.read('src/index.js'));
  user.install(`git+${pathToFileURL(repository.folder)}`, '@babel/core@7', '@babel/plugin-proposal-decorators@7');
  user.write('output.mjs', user.run('node', '-p', 'require("@babel/core").transformFileSync("source.mjs").code'));
  assert.equal(user.run('node', 'output.mjs'), OUTPUT);
});
