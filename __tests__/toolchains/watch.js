const { spawn } = require('node:child_process');
const { once } = require('node:events');
const { setTimeout: wait } = require('node:timers/promises');
const { env } = require('./support');

const PATIENCE_MS = 120_000;

/** Runs Node with these arguments until the test ends. `until` waits for a match in new output, and returns it. */
function startWatcher(t, app, args) {
  const child = spawn(process.execPath, args, { cwd: app.folder, env });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  t.after(() => child.kill() && exited);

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

module.exports = { startWatcher };
