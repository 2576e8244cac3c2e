import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';

const EXTENSIONS = ['js', 'cjs', 'mjs', 'json', 'ts', 'cts', 'mts'];
const ROOT_CONFIGS = EXTENSIONS.map((extension) => `babel.config.${extension}`);
const RELATIVE_CONFIGS = ['.babelrc', ...EXTENSIONS.map((extension) => `.babelrc.${extension}`)];

const holdsAny = (folder: string, names: string[]): boolean => names.some((name) => existsSync(join(folder, name)));

function findUpward(folder: string, names: string[]): string | undefined {
  if (holdsAny(folder, names)) return folder;
  return dirname(folder) === folder ? undefined : findUpward(dirname(folder), names);
}

/**
 * The package that `start` is in, or the monorepo above it if only that has a Babel config. Babel looks in the
 * current folder alone, which would skip every pointcut of a program that is started from a subfolder.
 */
export function findRoot(start: string): string {
  const own = findUpward(start, ['package.json', ...ROOT_CONFIGS]) ?? start;
  return holdsAny(own, RELATIVE_CONFIGS) ? own : (findUpward(own, ROOT_CONFIGS) ?? own);
}
