// One shop is built in three ways, and its processes share a real Redis, as during a rolling deploy.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { startRedis } from './servers.js';
import { buildWithWebpack } from './webpack.js';

const PLAIN = 'dist/shop/main.js';
const [ESBUILD, WEBPACK] = ['dist/shop-esbuild.cjs', 'dist/shop-webpack.cjs'];
const external = ['keyv', '@keyv/redis'];
buildSync({ entryPoints: [PLAIN], outfile: ESBUILD, bundle: true, minify: true, platform: 'node', external });
await buildWithWebpack({ 'shop-webpack': `./${PLAIN}` }, { externals: external });

async function startShop(t) {
  const env = { ...process.env, REDIS_URL: await startRedis(t) };
  return (build, ...args) => {
    const { status, stdout, stderr } = spawnSync(process.execPath, [build, ...args], { env, encoding: 'utf8' });
    assert.equal(status, 0, stderr);
    return { rows: stdout.trim().split('\n'), stderr };
  };
}

test('subclasses that a minifier gives one name keep their own rows, in whichever process reads first', async (t) => {
  const run = await startShop(t);
  const { rows, stderr } = run(ESBUILD, 'A', 'names', 'users');
  assert.match(rows[0], /^(\w\w?),\1$/);
  assert.match(stderr, /Repository\.find: the name of its class.*may have been minified.*owner/);
  assert.deepEqual(run(ESBUILD, 'B', 'orders', 'users').rows, ['orders 1 by B', 'users 1 by B']);
});

test('what can be told apart is shared between builds, and evicted from any', async (t) => {
  const run = await startShop(t);
  const shared = ['base', 'namedUsers', 'namedOrders'];
  const rowsBy = (process) => ['base', 'users', 'orders'].map((table) => `${table} 1 by ${process}`);
  assert.deepEqual(run(PLAIN, 'A', ...shared), { rows: rowsBy('A'), stderr: '' });
  assert.deepEqual(run(WEBPACK, 'B', ...shared, 'save'), { rows: [...rowsBy('A'), 'saved 1'], stderr: '' });
  assert.deepEqual(run(ESBUILD, 'C', ...shared).rows, rowsBy('C'));
  assert.deepEqual(run(PLAIN, 'D', ...shared).rows, rowsBy('C'));
});

test('two functions called load, with the same code in two modules, keep their own rows', async (t) => {
  const run = await startShop(t);
  assert.deepEqual(run(ESBUILD, 'A', 'loadUser').rows, ['users 1 by A']);
  assert.deepEqual(run(WEBPACK, 'B', 'loadOrder', 'loadUser'), { rows: ['orders 1 by B', 'users 1 by A'], stderr: '' });
});
