const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');

const root = path.join(__dirname, '../..');
const tarball = path.join(__dirname, 'dist/package.tgz');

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

/** Copies a project out of the checkout, and installs it with the package as npm would publish it. */
function installCopy(source, more) {
  const app = appIn(createFolder());
  fs.cpSync(source, app.folder, {
    recursive: true,
    filter: (file) => !/node_modules|dist/.test(path.relative(source, file)),
  });
  app.install(tarball, ...more);
  return { ...app, tarball, useConfig: (file) => fs.copyFileSync(path.join(source, file), app.at('babel.config.js')) };
}

const installExample = (name, ...more) => installCopy(path.join(root, 'examples', name), more);
const installRig = (name, ...more) => installCopy(path.join(__dirname, 'rigs', name), more);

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

module.exports = { appIn, createFolder, env, findChromium, installExample, installRig, QUIET_CHROMIUM, root, tarball };
