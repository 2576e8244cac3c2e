import { count } from '../outcome.js';
import { until } from '../watch.js';
import { readRequest } from './arguments.js';
import { Builder } from './builder.js';
import { findCompiler } from './compiler.js';
import { configAt } from './project.js';

/** In the words of tsc, for which editors and other tools wait. */
const announce = (status: string): boolean =>
  process.stdout.write(`${new Date().toLocaleTimeString('en-US')} - ${status}\n\n`);

async function watch(builder: Builder): Promise<never> {
  announce('Starting compilation in watch mode...');
  for (;;) {
    const { errors } = await builder.buildAll();
    announce(`Found ${count(errors, 'error')}. Watching for file changes.`);
    await until(builder.hasChanged);
    announce('File change detected. Starting incremental compilation...');
  }
}

export async function tsc(args: string[]): Promise<number> {
  const compiler = findCompiler();
  const request = readRequest(args);
  if (request.isQuery) return compiler.handOver(args);
  if (process.versions.pnp) {
    throw new Error('The "tsc" command needs a node_modules folder. Set "nodeLinker: node-modules" in .yarnrc.yml.');
  }
  // Without its build information, tsc checks every file and writes every declaration.
  if (request.isForced) await compiler.run(['--build', ...request.projects.map(configAt), '--clean']);
  const builder = new Builder(compiler, request);
  return request.isWatching ? watch(builder) : (await builder.buildAll()).status;
}
