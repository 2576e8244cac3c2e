import { realpathSync, type Stats, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';

const EXTENSIONS = ['.js', '.ts', '.tsx', '.jsx', '.mjs', '.cjs', '.mts', '.cts'];

/** As in `guard.native.js`, which a bundler for that platform takes in place of `guard.js`. */
const PLATFORMS = ['native', 'ios', 'android', 'web', 'macos', 'windows', 'visionos'];

export const isPath = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);

export const relativePath = (from: string, to: string): string => relative(from, to).split(sep).join('/');

export const isOutside = (path: string): boolean => /^\.\.(\/|$)/.test(path) || isAbsolute(path);

export const isInDependency = (path: string): boolean => /(^|[\\/])node_modules[\\/]/.test(path);

/** The folder itself, then each one above it. */
export const foldersUpFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];

/** Undefined for a path that leads nowhere, also through a file or with characters that no name may have. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export const realPath = (path: string): string => (statOf(path) ? realpathSync.native(path) : path);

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
  return real && !isInDependency(real) ? real : undefined;
}

/** What an alias such as `@/audit` stands for in `tsconfig.json` or `jsconfig.json`, and which of them says so. */
export function resolveAlias(specifier: string, folder: string): { files: string[]; config: string } | undefined {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- few builds need it, and an import slows them all
  const { createPathsMatcher, getTsconfig } = require('get-tsconfig') as typeof import('get-tsconfig');
  try {
    const found = getTsconfig(folder) ?? getTsconfig(folder, 'jsconfig.json');
    const paths = (found && createPathsMatcher(found)?.(specifier)) ?? [];
    const files = paths.map((path) => resolveVariants(path, folder)).find(({ length }) => length);
    return files && { files, config: found!.path };
  } catch {
    // A config that cannot be read is for its own compiler to report. Here the alias just stays unknown.
    return undefined;
  }
}
