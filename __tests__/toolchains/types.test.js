// Our declarations under each TypeScript, with `strict` and without `skipLibCheck`, in a project that has no other types.
const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const { test } = require('node:test');
const { exports: entries, name } = require('../../package.json');
const { surprisesOf } = require('../support/type-errors');
const { installRig, root } = require('./support');

const app = installRig('types', '@opentelemetry/api@1', 'rxjs@7');
fs.cpSync(path.join(root, '__tests__/runtime/types'), app.folder, { recursive: true });

const imports = Object.keys(entries)
  .filter((entry) => !entry.endsWith('.json'))
  .map((entry, index) => `import type * as entry${index} from '${path.posix.join(name, entry)}';`);
for (const file of ['entries.cts', 'entries.mts']) app.write(file, imports.join('\n'));

const BUNDLER = { module: 'preserve', moduleResolution: 'bundler' };

for (const version of ['5.4', '5', '6', '7']) {
  const tsc = app.at(`node_modules/typescript-${version}/bin/tsc`);

  test(`TypeScript ${version} with standard decorators, and every entry point`, () => {
    const files = ['standard.ts', 'misuse.ts', 'entries.cts', 'entries.mts'];
    assert.deepEqual(surprisesOf(tsc, app.folder, files), []);
  });

  test(`TypeScript ${version} with experimentalDecorators, as a bundler resolves`, () => {
    const files = ['usage.ts', 'misuse.ts', 'entries.mts'];
    assert.deepEqual(surprisesOf(tsc, app.folder, files, { ...BUNDLER, experimentalDecorators: true }), []);
  });
}
