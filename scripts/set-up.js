// Lets every README command run in a fresh clone. `npm ci` builds too, through `prepare`.
const { execSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

const root = path.join(__dirname, '..');
const installed = fs.existsSync(path.join(root, 'node_modules/.package-lock.json'));

execSync(installed ? 'npm run --silent build' : 'npm ci --include=dev --no-audit --no-fund', {
  cwd: root,
  stdio: 'inherit',
});
