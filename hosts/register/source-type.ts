import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

function isInModulePackage(folder: string): boolean {
  const manifest = join(folder, 'package.json');
  if (existsSync(manifest)) return /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
  return dirname(folder) !== folder && isInModulePackage(dirname(folder));
}

/** By Node's rule. An import that we added would turn a file with none of its own into an ES module. */
export function sourceTypeOf(filename: string): 'module' | 'unambiguous' {
  if (/\.c[jt]s$/.test(filename)) return 'unambiguous';
  return /\.m[jt]s$/.test(filename) || isInModulePackage(dirname(filename)) ? 'module' : 'unambiguous';
}
