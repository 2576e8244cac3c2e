// A plain install of the tarball, with no flag and no .npmrc. ALL_INSTALLS=1 tries every combination.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { writeJson } = require('./recipe');
const { appIn, createFolder, env, installRig, tarball } = require('./support');

const MOST_PRODUCTION_BYTES = 10_000_000;

const rig = installRig('install');
const registry = rig.run('npm', 'config', 'get', 'registry');
// Yarn does not read npm's settings. The rest turn off what reports home, and the frozen lockfiles of a CI server.
Object.assign(env, {
  YARN_NPM_REGISTRY_SERVER: registry,
  YARN_ENABLE_TELEMETRY: '0',
  YARN_ENABLE_IMMUTABLE_INSTALLS: 'false',
  npm_config_registry: registry,
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
  npm_config_update_notifier: 'false',
  pnpm_config_update_notifier: 'false',
});
const { PATH } = env;

const MANAGERS = {
  npm: { bin: ['npm'], add: 'install', exec: ['exec', '--no', '--'], production: ['ci', '--omit=dev'] },
  pnpm: { bin: [rig.at('node_modules/.bin/pnpm')], exec: ['exec'], production: ['install', '--prod'] },
  'Yarn 1': {
    bin: ['node', rig.at('node_modules/yarn-1/bin/yarn.js'), '--registry', registry, '--silent'],
    exec: ['run'],
    production: ['install', '--production'],
  },
  'Yarn 4': {
    bin: ['node', rig.at('node_modules/yarn-4/bin/yarn.js')],
    exec: ['run'],
    isPnp: true,
    production: ['workspaces', 'focus', '--production'],
  },
};

const babel = (version) => ({ '@babel/core': version, '@babel/plugin-proposal-decorators': version });
const NEIGHBOURS = { nothing: {}, 'Jest 30': { jest: '30' }, 'Babel 7': babel('7'), 'Babel 8': babel('8') };

const ALL = Object.keys(MANAGERS)
  .flatMap((manager) => [20, 22, 24].flatMap((node) => Object.keys(NEIGHBOURS).map((other) => [manager, node, other])))
  // Babel 8 needs Node 22.
  .filter(([, node, other]) => node !== 20 || other !== 'Babel 8');

const SOME = [
  ['npm', 24, 'Jest 30'],
  ['npm', 20, 'Babel 7'],
  ['pnpm', 24, 'Babel 8'],
  ['Yarn 1', 20, 'nothing'],
  ['Yarn 4', 22, 'Babel 7'],
  ['Yarn 4', 22, 'Babel 8'],
];

const SOURCE = `import { defineAspect, weave } from 'babel-plugin-aspects/runtime';
const Audit = defineAspect({ onEntry: ({ parameters }) => void console.log('audit', parameters.amount) });
export const pay = weave([Audit], (amount) => amount);
pay(5);
`;

const COMPILE = `import { transformSync } from '@babel/core';
console.log(transformSync('class A { @B m() {} }').code);
`;
const JEST_BUILDS = "allowBuilds: { '@parcel/watcher': false, unrs-resolver: false }\n";
const WEAVE = ['weave', 'src', '--out-dir', 'woven'];
const CURE = /npm install --save-dev (@[\w/@ -]+\d)/;

function filesIn(folder) {
  if (!fs.existsSync(folder)) return [];
  const entries = fs.readdirSync(folder, { recursive: true, withFileTypes: true });
  return entries.filter((entry) => entry.isFile()).map((entry) => path.join(entry.parentPath, entry.name));
}

for (const [name, node, other] of process.env.ALL_INSTALLS ? ALL : SOME) {
  test(`${name} on Node ${node}, beside ${other}`, (t) => {
    env.PATH = `${rig.at(`node_modules/node-${node}/bin`)}${path.delimiter}${PATH}`;
    const manager = MANAGERS[name];
    const app = appIn(createFolder());
    t.after(() => fs.rmSync(app.folder, { recursive: true }));
    const run = (...args) => app.run(...manager.bin, ...args);
    const add = (...args) => run(manager.add ?? 'add', ...args);
    const runNode = (file) => app.attempt(...(manager.isPnp ? manager.bin : []), 'node', file);
    const start = () => runNode('woven/pay.mjs').stdout.trim();
    const command = (...args) => app.attempt(...manager.bin, ...manager.exec, 'babel-plugin-aspects', ...args);
    assert.match(app.run('node', '--version'), new RegExp(`^v${node}\\.`));
    writeJson(app, 'package.json', { name: 'app', private: true, devDependencies: NEIGHBOURS[other] });
    fs.mkdirSync(app.at('src'));
    app.write('src/pay.mjs', SOURCE);
    // Yarn 1 keeps a tarball in its cache by its path, whatever is in it.
    fs.copyFileSync(tarball, app.at(`${path.basename(app.folder)}.tgz`));

    // pnpm installs Jest only once it is told whether to run the build scripts of Jest's dependencies.
    if (name === 'pnpm' && other === 'Jest 30') app.write('pnpm-workspace.yaml', JEST_BUILDS);

    run('install');
    add(`babel-plugin-aspects@file:./${path.basename(app.folder)}.tgz`);

    // Node 22 cannot require an ES module under Plug'n'Play, so the command has to name a cure that works.
    const isUnplugged = manager.isPnp && node === 22 && other === 'Babel 8';
    if (isUnplugged) {
      const { status, stderr } = command(...WEAVE);
      assert.equal(status, 1);
      app.write('.yarnrc.yml', (/"(nodeLinker: .*)"/.exec(stderr) ?? assert.fail(stderr))[1]);
      run('install');
    }

    /** A step that fails for a missing package must name the command that cures it. */
    function withCure(step) {
      let outcome = step();
      if (outcome.status === 0) return { ...outcome, wasCured: false };
      add('-D', ...(CURE.exec(outcome.stderr) ?? assert.fail(outcome.stderr))[1].split(' '));
      outcome = step();
      assert.equal(outcome.status, 0, outcome.stdout + outcome.stderr);
      return { ...outcome, wasCured: true };
    }

    if (other === 'nothing') {
      for (const args of [['list'], ['show', 'src/pay.mjs'], WEAVE]) {
        const { status, stderr } = command(...args);
        assert.deepEqual([status, stderr.match(/is not installed/g)?.length], [1, 1], stderr);
      }
      assert.ok(!fs.existsSync(app.at('woven')));
    }
    const { wasCured } = withCure(() => command(...WEAVE));
    // Whether Jest's own Babel can be seen depends on the package manager.
    if (other !== 'Jest 30') assert.equal(wasCured, other === 'nothing');
    assert.equal(start(), 'audit 5');

    if (other !== 'Jest 30' || name === 'npm') {
      writeJson(app, 'babel.config.json', { presets: ['babel-plugin-aspects/preset'] });
      app.write('compile.mjs', COMPILE);
      const compiled = withCure(() => runNode('compile.mjs'));
      assert.equal(compiled.wasCured, other === 'Jest 30');
      assert.match(compiled.stdout, /finally/);
      assert.doesNotMatch(compiled.stdout, /^ *@/m);
    }

    fs.rmSync(app.at('node_modules'), { recursive: true, force: true });
    run(...manager.production);
    assert.equal(start(), 'audit 5');
    const files = filesIn(app.at('node_modules'));
    // Yarn 4 has no node_modules, and lists the installed packages in a file.
    assert.doesNotMatch(manager.isPnp && !isUnplugged ? app.read('.pnp.cjs') : files.join('\n'), /@babel[/+]core/);
    const bytes = files.reduce((sum, file) => sum + fs.statSync(file).size, 0);
    if (bytes) t.diagnostic(`${bytes} bytes in production`);
    assert.ok(bytes <= MOST_PRODUCTION_BYTES, `${bytes} bytes`);
  });
}

test('in a pnpm workspace, list fails for a woven package that cannot import the runtime', () => {
  const app = appIn(createFolder());
  const pnpm = (...args) => app.attempt(...MANAGERS.pnpm.bin, ...args);
  const dependencies = { 'babel-plugin-aspects': `file:${tarball}` };
  const pointcuts = [{ aspect: './audit.mjs#Audit', classes: '*Service', files: ['../shared'] }];
  for (const name of ['web', 'shared']) fs.mkdirSync(app.at(name));
  app.write('pnpm-workspace.yaml', 'packages: [web, shared]\n');
  writeJson(app, 'package.json', { private: true });
  writeJson(app, 'web/package.json', { name: 'web', dependencies, devDependencies: { '@babel/core': '7' } });
  writeJson(app, 'web/babel.config.json', { plugins: [['babel-plugin-aspects', { pointcuts }]] });
  app.write('web/audit.mjs', 'export const Audit = {};');
  writeJson(app, 'shared/package.json', { name: 'shared' });
  app.write('shared/pay.mjs', 'export class PayService { pay() {} }');

  function list() {
    app.run(...MANAGERS.pnpm.bin, 'install', '--no-frozen-lockfile');
    return pnpm('--dir', 'web', 'exec', 'babel-plugin-aspects', 'list');
  }
  const { status, stderr } = list();
  assert.equal(status, 1);
  assert.match(stderr, /shared\/pay\.mjs: .*babel-plugin-aspects/);
  writeJson(app, 'shared/package.json', { name: 'shared', dependencies });
  assert.equal(list().status, 0);
});
