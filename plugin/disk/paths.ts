import { realpathSync, type Stats, statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';

/** Whether an import names a file, and not a package. */
export const isPath = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier) || isAbsolute(specifier);

/** With forward slashes on every platform. */
export const relativePath = (from: string, to: string): string => relative(from, to).split(sep).join('/');

/** Whether a result of `relativePath` leaves the folder that it starts from. */
export const isOutside = (path: string): boolean => /^\.\.(\/|$)/.test(path) || isAbsolute(path);

/** Give it a path from the project's root where you have one, since a project can itself be inside `node_modules`. */
export const isDependency = (path: string): boolean => /(^|[\\/])node_modules[\\/]/.test(path);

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

/** The paths of those of `names` that exist in the folder. */
export const filesIn = (folder: string, names: string[]): string[] =>
  names.map((name) => join(folder, name)).filter(statOf);

/** The nearest folder that has one of these files. */
export const findUpward = (folder: string, names: string[]): string | undefined =>
  foldersUpFrom(folder).find((each) => filesIn(each, names).length);
