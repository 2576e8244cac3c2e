const { execFileSync, spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const root = path.join(__dirname, '../..');
const bin = path.join(root, require('../../package.json').bin['babel-plugin-aspects']);
const made = [];

afterAll(() => made.forEach((folder) => fs.rmSync(folder, { recursive: true, force: true })));

/** A temporary project with these files, which can import this package and its dependencies. */
function createProject(files) {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'aspects-')));
  made.push(folder);
  const at = (name) => path.join(folder, name);
  const write = (name, text) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true });
    fs.writeFileSync(at(name), text);
  };
  fs.mkdirSync(at('node_modules'));
  fs.symlinkSync(root, at('node_modules/babel-plugin-aspects'), 'junction');
  for (const name of ['@babel', '@opentelemetry', 'cockatiel', 'keyv', 'pino', 'rxjs', 'zod']) {
    fs.symlinkSync(path.join(root, 'node_modules', name), at(`node_modules/${name}`), 'junction');
  }
  for (const [name, text] of Object.entries(files)) write(name, text);
  return {
    folder,
    at,
    write,
    link(name, target) {
      fs.mkdirSync(path.dirname(at(name)), { recursive: true });
      fs.symlinkSync(at(target), at(name), 'junction');
    },
    rename: (name, to) => fs.renameSync(at(name), at(to)),
    remove: (name) => fs.rmSync(at(name), { recursive: true }),
    /** Runs the package's command in a folder of the project. */
    command: (args, from = '.') => spawnSync(process.execPath, [bin, ...args], { cwd: at(from), encoding: 'utf8' }),
    read: (name) => fs.readFileSync(at(name), 'utf8'),
    node: (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: 'utf8', stdio: 'pipe' }).trim(),
  };
}

module.exports = { bin, createProject, root };
