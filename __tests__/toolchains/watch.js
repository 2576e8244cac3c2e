const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { setTimeout: wait } = require('node:timers/promises');
const { env } = require('./support');

const PATIENCE_MS = 300_000;

/** Returns a function that waits for a match in the child's new output, and returns it. */
function follow(child) {
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));

  return async function until(pattern) {
    const deadline = Date.now() + PATIENCE_MS;
    while (!pattern.test(output)) {
      if (Date.now() > deadline || child.exitCode !== null) throw new Error(`No ${pattern} in:\n${output}`);
      await wait(50);
    }
    const [found] = pattern.exec(output);
    output = '';
    return found;
  };
}

/** Runs Node with these arguments until the test ends. */
function startWatcher(t, app, args) {
  const child = spawn(process.execPath, args, { cwd: app.folder, env });
  const exited = once(child, 'exit');
  t.after(() => child.kill() && exited);
  return follow(child);
}

/** Runs a script of package.json until the test ends, and then stops all its processes, as Ctrl-C would. */
function startScript(t, app, name, ...args) {
  const stdio = ['ignore', 'pipe', 'pipe'];
  const child = spawn('npm', ['run', name, '--', ...args], { cwd: app.folder, env, stdio, detached: true });
  const closed = once(child, 'close');
  t.after(() => child.exitCode === null && process.kill(-child.pid) && closed);
  return follow(child);
}

module.exports = { startScript, startWatcher };
