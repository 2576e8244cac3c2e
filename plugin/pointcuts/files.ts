// A pointcut's `files`. The disk is read when the patterns are placed in a project, and not for each file.
import { readdirSync } from 'node:fs';
import { isAbsolute, join } from 'node:path';
import { badOption, show } from '../messages/errors.js';
import { excludedBy, expressionsOf, listPatterns, selects, treeExpressionsOf } from './patterns.js';
import { foldersUpFrom, isDependency, isOutside, realPath, relativePath, statOf } from '../disk/paths.js';

export interface FilePatterns {
  list: (string | RegExp)[];
  /** Where they are in the options, for errors. */
  option: string;
}

export interface Files {
  has(filename: string): boolean;
  /** The globs that nothing on the disk can match. */
  missing: string[];
  /** Where to look for matches that are in a dependency or outside the root. */
  startsAfar: string[];
}

type FileTest = (filename: string) => boolean;

/** A glob, cut where it stops being a path that exists. */
interface Anchored {
  home: string;
  path: string;
  rest: string[];
}

export function readFiles(patterns: unknown, option: string): FilePatterns {
  const list = listPatterns(patterns, option);
  const absolute = list.find((pattern) => typeof pattern === 'string' && isAbsolute(pattern));
  if (absolute) throw badOption(`"${option}" takes paths relative to Babel's root, not ${show(absolute)}.`);
  return { list, option };
}

/** Most tools name a file by its real path, though the folder may be reached through a link. */
function pathsFrom(folder: string): (filename: string) => string {
  const real = realPath(folder);
  return (filename) => {
    const path = relativePath(folder, filename);
    if (real === folder || !isOutside(path)) return path;
    const other = relativePath(real, filename);
    return isOutside(other) && path.length <= other.length ? path : other;
  };
}

function anchorAt(home: string, glob: string): Anchored {
  const rest = glob.split('/').filter(Boolean);
  let path = home;
  while (rest.length && statOf(join(path, rest[0]))) path = join(path, rest.shift()!);
  return { home, path, rest };
}

/** A backslash is Windows's separator, unless it escapes a character and more of the path exists that way. */
function anchor(home: string, glob: string): Anchored {
  const escaping = anchorAt(home, glob.replace(/\\(?![()[\]{}!@+.])/g, '/'));
  if (!glob.includes('\\')) return escaping;
  const separating = anchorAt(home, glob.replaceAll('\\', '/'));
  return separating.path.length > escaping.path.length ? separating : escaping;
}

/** Routers name folders `(admin)` and `[id]`. Where no folder can be looked for, both readings hold. */
function readingsOf(segments: string[]): string[] {
  const literal = segments.map((each) => (/[*?{}|!\\]/.test(each) ? each : each.replace(/[()[\]]/g, '\\$&')));
  return [...new Set([segments.join('/'), literal.join('/')])];
}

function testOf({ home, path, rest }: Anchored, option: string): FileTest {
  const pathOf = pathsFrom(path);
  if (!rest.length) return (filename) => !isOutside(pathOf(filename));
  const expressions = readingsOf(rest).flatMap((glob) => treeExpressionsOf(glob, option));
  // A glob that starts with `**` is meant for any file, in a folder beside the project too.
  const reachesOutside = path === home && rest[0] === '**';
  return (filename) => {
    const text = reachesOutside ? pathOf(filename).replace(/^(\.\.\/)+/, '') : pathOf(filename);
    return expressions.some((expression) => expression.test(text));
  };
}

/** Looks one level down from what exists, which is enough to catch a misspelt folder. */
function canMatch({ path, rest }: Anchored, option: string): boolean {
  const [next] = rest;
  if (!next) return true;
  const spansFolders = next.includes('**') || /[{(][^})]*$/.test(next);
  if (spansFolders) return true;
  if (!statOf(path)?.isDirectory()) return false;
  const expressions = readingsOf([next]).flatMap((glob) => expressionsOf(glob, option));
  return readdirSync(path).some((name) => expressions.some((expression) => expression.test(name)));
}

/** A package may be installed further up, or be a dependency's dependency in pnpm's store. */
const placesToLook = (glob: string, homes: string[]): string[] =>
  /^(\.[\\/])?node_modules[\\/]/.test(glob)
    ? homes.flatMap(foldersUpFrom).flatMap((folder) => [folder, join(folder, 'node_modules/.pnpm')])
    : homes;

/** The existing paths that all of a glob's matches are in. */
const startsOf = (glob: string, homes: string[], option: string): string[] =>
  placesToLook(glob, homes)
    .map((home) => anchor(home, glob))
    .filter((anchored) => canMatch(anchored, option))
    .map(({ path }) => path);

/** `!(admin)/x` excludes if there is a folder called `(admin)`. */
function excludedPath(glob: string, homes: string[]): string | undefined {
  const [, folder] = /^!(\([^/]*\))\//.exec(glob) ?? [];
  return folder && homes.some((home) => statOf(join(home, folder))) ? glob.slice(1) : excludedBy(glob);
}

/** `homes` are the folders that the patterns start from, Babel's root first. */
export function placeFiles(patterns: FilePatterns | undefined, homes: string[]): Files {
  const { list, option } = patterns ?? { list: [], option: '' };
  const include: FileTest[] = [];
  const exclude: FileTest[] = [];
  const missing: string[] = [];
  const starts: string[] = [];
  const testsOf = (glob: string): FileTest[] => homes.map((home) => testOf(anchor(home, glob), option));
  let reachesDependencies = false;

  for (const pattern of list) {
    const excluded = typeof pattern === 'string' ? excludedPath(pattern, homes) : undefined;
    if (excluded) {
      exclude.push(...testsOf(excluded));
      continue;
    }
    const namesDependency = String(pattern).includes('node_modules');
    reachesDependencies ||= namesDependency;
    let found: string[] = [];
    if (typeof pattern === 'string') {
      include.push(...testsOf(pattern));
      found = startsOf(pattern, homes, option);
      if (!found.length) missing.push(pattern);
    } else {
      include.push(...homes.map(pathsFrom).map((pathOf) => (filename: string) => pattern.test(pathOf(filename))));
    }
    const mayBeAnyPackage = namesDependency && !found.some((path) => path.includes('node_modules'));
    starts.push(...found, ...(mayBeAnyPackage ? [join(homes[0], 'node_modules')].filter(statOf) : []));
  }

  const fromRoot = pathsFrom(homes[0]);
  function has(filename: string): boolean {
    const path = fromRoot(filename);
    if (!isDependency(path)) return selects({ include, exclude }, (test) => test(filename));
    // Metro compiles dependencies too, which a broad pattern is not meant to reach.
    if (!reachesDependencies) return false;
    // Wherever the package manager has put a package, a pattern names it as if it were at the top.
    const atTheTop = join(homes[0], path.slice(path.lastIndexOf('node_modules/')));
    return selects({ include, exclude }, (test) => test(filename) || test(atTheTop));
  }
  const isAfar = (path: string): boolean => isOutside(fromRoot(path)) || isDependency(`${fromRoot(path)}/`);
  return { has, missing, startsAfar: starts.filter(isAfar) };
}
