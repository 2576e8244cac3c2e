import { dirname, join, resolve, sep } from 'node:path';
import { isDependency, realPath } from '../../plugin/disk/paths.js';
import { readIfThere } from './read.js';

const RELATIVE_IMPORT = /^(?:import|export)(?:[\s\w$*,{}]*from)?\s*['"](\.\.?\/[^'"]+)['"]/gm;

const OWN_FOLDER = join(__dirname, '../../..') + sep;

/** Our own compiled code, which a linked package puts outside node_modules. */
export const isOwnFile = (filename: string): boolean => filename.startsWith(OWN_FOLDER);

/** The files that are loaded by now, less our own. `require.cache` lacks what an ES module has imported. */
export function loadedModules(): Set<string> {
  const files = new Set(Object.keys(require.cache).filter((file) => !isOwnFile(file)));
  for (const file of files) {
    if (isDependency(file)) continue;
    const imports = (readIfThere(file) ?? '').matchAll(RELATIVE_IMPORT);
    for (const [, path] of imports) files.add(realPath(resolve(dirname(file), path)));
  }
  return files;
}
