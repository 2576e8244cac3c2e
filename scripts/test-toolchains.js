// Packs the package once, then runs the toolchain tests against that tarball. Arguments choose tests by name.
const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const folder = path.join(root, '__tests__/toolchains');
const output = path.join(folder, 'dist');

fs.mkdirSync(output, { recursive: true });
const [{ filename }] = JSON.parse(
  execFileSync('npm', ['pack', '--json', '--pack-destination', output], { cwd: root, encoding: 'utf8' }),
);
fs.renameSync(path.join(output, filename), path.join(output, 'package.tgz'));

const wanted = process.argv.slice(2).map((name) => `${name}.test.js`);
const files = wanted.length ? wanted : fs.readdirSync(folder).filter((name) => name.endsWith('.test.js'));
const args = ['--test', '--test-concurrency=2', '--test-reporter=spec', ...files];
process.exitCode = spawnSync(process.execPath, args, { cwd: folder, stdio: 'inherit' }).status ?? 1;
