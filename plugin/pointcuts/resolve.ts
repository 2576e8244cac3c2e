// Finds the file that an import stands for.
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { foldersUpFrom, isDependency, realPath, statOf } from '../disk/paths.js';
import { findTsconfig, readTsconfig } from '../disk/tsconfig.js';

const EXTENSIONS = ['.js', '.ts', '.tsx', '.jsx', '.mjs', '.cjs', '.mts', '.cts'];

/** As in `guard.native.js`, which a bundler for that platform takes in place of `guard.js`. */
const PLATFORMS = ['native', 'ios', 'android', 'web', 'macos', 'windows', 'visionos'];

const firstFile = (candidates: string[]): string | undefined => candidates.find((each) => statOf(each)?.isFile());

const completions = (base: string, suffix: string): string[] =>
  [base, join(base, 'index')].flatMap((stem) => EXTENSIONS.map((extension) => stem + suffix + extension));

/** Finds a source file as TypeScript and bundlers do, where `./audit` and `./audit.js` may both be `audit.ts`. */
export function resolveFile(specifier: string, folder: string): string | undefined {
  const base = resolve(folder, specifier);
  const typed = base.replace(/\.([mc]?)js(x?)$/, '.$1ts$2');
  return firstFile([base, typed, `${typed}x`, ...completions(base, '')]);
}

/** Every file that a path may stand for: the plain one first, then those of each platform. */
export function resolveVariants(specifier: string, folder: string): string[] {
  const variants = PLATFORMS.map((platform) => firstFile(completions(resolve(folder, specifier), `.${platform}`)));
  return [resolveFile(specifier, folder), ...variants].filter((file) => file !== undefined);
}

/** Null for a package that is there but only offers itself to `import`. */
export function resolvePackage(specifier: string, folder: string): string | null | undefined {
  try {
    const file = createRequire(join(folder, 'package.json')).resolve(specifier);
    // Node remembers what it has resolved, even once the file is gone.
    return statOf(file) ? file : null;
  } catch (error) {
    return (error as { code?: string }).code === 'MODULE_NOT_FOUND' ? undefined : null;
  }
}

/** Where a package really is, if that is outside `node_modules`. */
export function linkedFolderOf(specifier: string, folder: string): string | undefined {
  const name = specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');
  const link = foldersUpFrom(folder)
    .map((each) => join(each, 'node_modules', name))
    .find(statOf);
  const real = link && realPath(link);
  return real && !isDependency(real) ? real : undefined;
}

/** What an alias such as `@/audit` stands for in `tsconfig.json` or `jsconfig.json`, and the configs that say so. */
export function resolveAlias(specifier: string, folder: string): { files: string[]; configs: string[] } | undefined {
  const path = findTsconfig(folder) ?? findTsconfig(folder, 'jsconfig.json');
  if (!path) return undefined;
  try {
    const tsconfig = readTsconfig(path);
    const candidates = tsconfig.expand(specifier).map((each) => resolveVariants(each, folder));
    const files = candidates.find(({ length }) => length);
    return files && { files, configs: tsconfig.files };
  } catch {
    // A config that cannot be read is for its own compiler to report. Here the alias just stays unknown.
    return undefined;
  }
}
