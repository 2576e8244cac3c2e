import { existsSync, realpathSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { isAbsolute, join, relative, resolve, sep } from 'node:path';

const EXTENSIONS = ['.js', '.ts', '.tsx', '.jsx', '.mjs', '.cjs', '.mts', '.cts'];

export const isPath = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);

export const relativePath = (from: string, to: string): string => relative(from, to).split(sep).join('/');

export const realPath = (path: string): string => (existsSync(path) ? realpathSync(path) : path);

/** Finds a source file as TypeScript and bundlers do, where `./audit` and `./audit.js` may both be `audit.ts`. */
export function resolveFile(specifier: string, folder: string): string | undefined {
  const base = resolve(folder, specifier);
  const typed = base.replace(/\.([mc]?)js(x?)$/, '.$1ts$2');
  const candidates = [
    base,
    typed,
    `${typed}x`,
    ...EXTENSIONS.map((extension) => base + extension),
    ...EXTENSIONS.map((extension) => join(base, `index${extension}`)),
  ];
  return candidates.find((candidate) => existsSync(candidate) && statSync(candidate).isFile());
}

/** Null for a package that is there but only offers itself to `import`. */
export function resolvePackage(specifier: string, folder: string): string | null | undefined {
  try {
    return createRequire(join(folder, 'package.json')).resolve(specifier);
  } catch (error) {
    return (error as { code?: string }).code === 'MODULE_NOT_FOUND' ? undefined : null;
  }
}
