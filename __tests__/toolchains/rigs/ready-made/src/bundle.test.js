import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const NAMES = ['Evict', 'Log', 'Measure', 'Memoize', 'Policy', 'Retry', 'Validate'];

function bundle(contents) {
  const stdin = { contents, resolveDir: process.cwd() };
  return buildSync({ stdin, bundle: true, minify: true, platform: 'browser', write: false }).outputFiles[0].text;
}

for (const name of NAMES) {
  test(`an app that imports ${name} bundles no other aspect`, (t) => {
    const code = bundle(`import { ${name} } from 'babel-plugin-aspects/aspects'; console.log(${name});`);
    t.diagnostic(`${gzipSync(code).length} bytes gzipped`);
    assert.deepEqual(
      NAMES.filter((each) => code.includes(`name:"${each}"`)),
      [name],
    );
    assert.equal(code.includes('[redacted]'), name === 'Log');
    assert.equal(code.includes('irregular'), name === 'Memoize');
  });
}

test("they need nothing of Node's, nor WeakRef, AbortSignal or performance", async () => {
  const code = bundle(`
    import { ${NAMES} } from 'babel-plugin-aspects/aspects';
    import { nest, wrap } from 'babel-plugin-aspects/runtime';
    const cache = Memoize({ store: new Map() });
    const any = { '~standard': { validate: (value) => ({ value }) } };
    const logger = { info: (fields) => seen.push(JSON.stringify(fields.parameters)), error() {} };
    const all = nest([
      Log({ logger }), Measure(({ outcome }) => seen.push(outcome)), Validate({}, { returns: any }), Evict(cache), cache,
      Retry({ delay: 0 }), Policy({ execute: (run) => run() }),
    ]);
    let attempts = 0;
    const client = { async get() { if (++attempts < 3) throw new Error('busy'); return attempts; } };
    globalThis.result = wrap(client, { aspects: [all] }).get('https://a:b@c');`);
  const scope = { seen: [], setTimeout, clearTimeout, WeakRef: undefined };
  runInNewContext(code, scope);
  assert.equal(await scope.result, 3);
  assert.deepEqual(scope.seen.filter(Boolean), ['{"arg0":"https://a:[redacted]@c"}', 'success']);
});
