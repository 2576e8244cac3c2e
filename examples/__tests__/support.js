const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const root = path.join(__dirname, '../..');

/** The tools that these tests start must not take themselves for parts of this test run, or of this npm script. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(NODE_TEST_CONTEXT|npm_config_local_prefix)$/.test(name)),
);

function createFolder() {
  const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'aspects-')));
  if (!process.env.KEEP_EXAMPLES) process.on('exit', () => fs.rmSync(folder, { recursive: true, force: true }));
  return folder;
}

function appIn(folder) {
  const at = (name) => path.join(folder, name);
  const attempt = (command, ...args) =>
    spawnSync(command, args, { cwd: folder, env, encoding: 'utf8', timeout: 600_000, maxBuffer: Infinity });
  function run(command, ...args) {
    const { status, stdout, stderr, error } = attempt(command, ...args);
    if (status !== 0)
      throw new Error(`${command} ${args.join(' ')} failed in ${folder}\n${error ?? ''}${stdout}${stderr}`);
    return stdout.trim();
  }
  return {
    folder,
    at,
    attempt,
    run,
    read: (name) => fs.readFileSync(at(name), 'utf8'),
    write: (name, text) => fs.writeFileSync(at(name), text),
    install: (...args) => run('npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...args),
  };
}

/** Copies an example out of the checkout, and installs it with the package as npm would publish it. */
function installExample(name, ...more) {
  const app = appIn(createFolder());
  const source = path.join(root, 'examples', name);
  fs.cpSync(source, app.folder, {
    recursive: true,
    filter: (file) => !/node_modules|dist/.test(path.relative(source, file)),
  });
  const tarball = path.join(root, 'examples/dist/package.tgz');
  app.install(tarball, ...more);
  return { ...app, tarball, useConfig: (file) => fs.copyFileSync(path.join(source, file), app.at('babel.config.js')) };
}

function findChromium() {
  if (process.env.CHROMIUM) return process.env.CHROMIUM;
  const folders = process.env.PATH.split(path.delimiter);
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => path.join(folder, name)),
  );
  const found = candidates.find((file) => fs.existsSync(file));
  if (!found) throw new Error('No Chromium on PATH. Install it, or set CHROMIUM to the browser to use.');
  return found;
}

/** Keeps the browser off the network. */
const QUIET_CHROMIUM = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

module.exports = { appIn, createFolder, env, findChromium, installExample, QUIET_CHROMIUM, root };
