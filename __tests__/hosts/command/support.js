const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const path = require('node:path');
const { setTimeout: wait } = require('node:timers/promises');
const { bin, createProject, root } = require('../../support/project');

const ASPECTS = `import { defineAspect } from 'babel-plugin-aspects/runtime';
export const Audit = defineAspect({ onEntry: ({ member }) => void console.log('audit', member.name) });
declare const console: { log(...values: unknown[]): void };
`;

const babelConfig = ({ aspect = './src/aspects.js#Audit', classes = '*Service' } = {}) =>
  JSON.stringify({ plugins: [['aspects', { pointcuts: [{ aspect, classes }] }]] });

/** A TypeScript project with a pointcut on `*Service`. */
function createTypedProject(files) {
  const project = createProject({
    'package.json': '{}',
    'babel.config.json': babelConfig(),
    'src/aspects.ts': ASPECTS,
    ...files,
  });
  fs.symlinkSync(path.join(root, 'node_modules/typescript'), project.at('node_modules/typescript'), 'junction');
  /** The files in a folder, at any depth. */
  const filesIn = (folder) =>
    fs.existsSync(project.at(folder))
      ? fs
          .readdirSync(project.at(folder), { recursive: true })
          .filter((name) => fs.statSync(path.join(project.at(folder), name)).isFile())
          .map((name) => name.replaceAll(path.sep, '/'))
          .sort()
      : [];
  return { ...project, filesIn };
}

/** Runs the command beside `use`, which can wait for new output that matches. Gives the exit code. */
async function whileWatching(project, args, use, env) {
  const child = spawn(process.execPath, [bin, ...args], { cwd: project.folder, env: { ...process.env, ...env } });
  const closed = once(child, 'close');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  async function until(pattern) {
    for (const deadline = Date.now() + 100_000; !pattern.test(output); await wait(50)) {
      if (Date.now() > deadline) throw new Error(`No ${pattern} in:\n${output}`);
    }
    const seen = output;
    output = '';
    return seen;
  }
  try {
    await use(until, closed);
  } finally {
    child.kill();
  }
  return (await closed)[0];
}

module.exports = { ASPECTS, babelConfig, createTypedProject, whileWatching };
