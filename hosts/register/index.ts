// Loading this module turns weaving on, with the options in the project's Babel config.
import Module, { type LoadFnOutput } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isMainThread, parentPort } from 'node:worker_threads';
import { badOption } from '../../plugin/messages/errors.js';
import type { HostOptions } from '../weaver/host-options.js';
import { weaveLoaded } from './load-hook.js';
import { hookRequire } from './require-hook.js';
import { checkEarlyModules, useOptions } from './sources.js';

type NextLoad = (url: string, context: object) => LoadFnOutput;
type WithHooks = { registerHooks(hooks: { load(url: string, context: object, next: NextLoad): LoadFnOutput }): void };

/**
 * For each line of Node, the first version whose hooks in the same thread serve CommonJS well. They run outside all
 * threaded hooks, so to stay ahead of tsx we must not use them before it does.
 */
const FIRST_WITH_HOOKS: Record<number, string> = { 22: '22.22.3', 24: '24.11.1', 25: '25.1.0' };

function needsThread(version: string): boolean {
  const first = FIRST_WITH_HOOKS[parseInt(version)] ?? '26';
  return version.localeCompare(first, 'en', { numeric: true }) < 0;
}

const isThreaded = needsThread(process.versions.node);
const urlOf = (name: string): URL => pathToFileURL(join(__dirname, name));

/**
 * Gives the options inline, for the files that are loaded from now on. Call it in a file that you preload with `--import`.
 *
 * @example
 * configure({ pointcuts: [{ aspect: './src/aspects.ts#Audit', classes: '*Service' }] });
 */
function configure(options: HostOptions): void {
  useOptions(options);
  checkEarlyModules();
  if (!isThreaded) return;
  if (options.onGenerated || options.onCompiled) {
    throw badOption(
      `Node ${process.versions.node} weaves in another thread, which cannot be given a callback. ` +
        'Move the options to babel.config.js.',
    );
  }
  Module.register(urlOf('thread-options.mjs'), { data: options });
}

// Node runs what `--require` names in the thread for hooks too.
const isHookThread = !isMainThread && !parentPort;

if (!isHookThread) {
  configure({});
  hookRequire(isThreaded);
  if (isThreaded) Module.register(urlOf('thread-hooks.mjs'));
  else
    (Module as unknown as WithHooks).registerHooks({
      load: (url, context, next) => weaveLoaded(url, next(url, context)),
    });
}

export { configure, type HostOptions };
