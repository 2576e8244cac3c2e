import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findUpward } from '../../plugin/disk/paths.js';
import { isTypeScript } from './file-kinds.js';

function isInModulePackage(folder: string): boolean {
  const home = findUpward(folder, ['package.json']);
  return !!home && /"type"\s*:\s*"module"/.test(readFileSync(join(home, 'package.json'), 'utf8'));
}

/** By Node's rule. An import that we added would turn a file with none of its own into an ES module. */
export function sourceTypeOf(filename: string): 'module' | 'unambiguous' {
  if (/\.c[jt]s$/.test(filename)) return 'unambiguous';
  return /\.m[jt]s$/.test(filename) || isInModulePackage(dirname(filename)) ? 'module' : 'unambiguous';
}

/** For a host that compiles TypeScript's imports itself. In a script, an import of ours would turn on strict mode. */
export const keepScripts: typeof sourceTypeOf = (filename) =>
  isTypeScript(filename) ? 'module' : sourceTypeOf(filename);
