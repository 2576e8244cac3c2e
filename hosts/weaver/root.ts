import { join } from 'node:path';
import { filesIn, findUpward } from '../../plugin/disk/paths.js';
import { unlessBusy } from './babel.js';
import { manifestConfigsIn, RELATIVE_CONFIGS, ROOT_CONFIGS, speaksOfPlugin } from './config-files.js';
import { projectConfig } from './config.js';

const packageOf = (start: string): string => findUpward(start, ['package.json', ...ROOT_CONFIGS]) ?? start;

/**
 * The package that `start` is in, or the monorepo above it if only that has a Babel config file. Babel looks in the
 * current folder alone, which would skip every pointcut of a program that is started from a subfolder.
 */
export function findRoot(start: string): string {
  const own = packageOf(start);
  return filesIn(own, RELATIVE_CONFIGS).length ? own : (findUpward(own, ROOT_CONFIGS) ?? own);
}

function listsPlugin(root: string, folder: string): boolean {
  try {
    return !!unlessBusy(() => projectConfig(root).configFor(join(folder, 'index.js')))?.listings.length;
  } catch {
    // The config that is chosen reports its own faults.
    return false;
  }
}

/** A config in `package.json` is the package's own too, but must not cost it the monorepo's pointcuts. */
export function findConfigRoot(start: string): string {
  const own = packageOf(start);
  const root = findRoot(start);
  if (root === own || !manifestConfigsIn(own).length) return root;
  const isInMonorepo = filesIn(root, ROOT_CONFIGS).some(speaksOfPlugin) || listsPlugin(root, own);
  return !isInMonorepo && listsPlugin(own, own) ? own : root;
}
