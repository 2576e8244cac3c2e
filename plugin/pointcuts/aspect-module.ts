// Finds the module that a pointcut's aspect is in, and notices when that changes under a watcher.
import { dirname, extname, resolve } from 'node:path';
import type { BabelFile } from '@babel/core';
import { badOption, warnOnce } from '../messages/errors.js';
import { compiledNameOf, isForTsc } from './compiled-names.js';
import type { Parse } from './exports.js';
import type { Pointcut } from './options.js';
import { homesOf, rootOf } from './project.js';
import { isPath, realPath, relativePath, statOf } from '../disk/paths.js';
import { linkedFolderOf, resolveFile, resolvePackage, resolveVariants } from './resolve.js';
import { followExport, type Trail } from './trail.js';

export interface AspectModule extends Trail {
  /** What its path starts from. */
  home: string;
  /** The module's file, then those of each platform. Empty for a package that only offers itself to `import`. */
  entries: string[];
  /** The files that were read to learn this. */
  read: string[];
}

function follow(entries: string[], { exportName }: Pointcut, home: string, parse: Parse): AspectModule {
  const trail = followExport(entries, exportName, parse);
  return { ...trail, home, entries, files: trail.files.map(realPath) };
}

function readModule(pointcut: Pointcut, home: string, parse: Parse): AspectModule | undefined {
  const { module, exportName } = pointcut;
  if (isPath(module)) {
    const entries = resolveVariants(module, home);
    return entries.length ? follow(entries, pointcut, home, parse) : undefined;
  }
  const entry = resolvePackage(module, home);
  if (entry === undefined) return undefined;
  // A package of the same workspace resolves to what it builds, while Babel may be given its source.
  const within = linkedFolderOf(module, home);
  const lost = within ? [{ source: '', name: exportName, within }] : [];
  return { ...follow(entry ? [entry] : [], pointcut, home, parse), lost };
}

/** A folder's stamp changes when a file in it is added, renamed or deleted. */
const stampOf = (paths: string[]): string =>
  paths
    .map(statOf)
    .map((stat) => stat && `${stat.ctimeMs} ${stat.mtimeMs} ${stat.size}`)
    .join();

const known = new Map<string, { found: AspectModule | undefined; paths: string[]; stamp: string }>();

/** Undefined if it is not found from `home`. */
export function lookUpModule(pointcut: Pointcut, home: string, parse: Parse): AspectModule | undefined {
  const key = `${home}\0${pointcut.reference}`;
  const last = known.get(key);
  if (last && last.stamp === stampOf(last.paths)) return last.found;

  const found = readModule(pointcut, home, parse);
  // No one folder would show that a missing package has been installed.
  if (!found && !isPath(pointcut.module)) return undefined;
  const files = found?.read ?? [resolve(home, pointcut.module)];
  const paths = [...new Set([...files, ...files.map(dirname)])];
  known.set(key, { found, paths, stamp: stampOf(paths) });
  return found;
}

const modulesByPointcut = new WeakMap<Pointcut, AspectModule>();

/** Checks that the aspect exists. */
export function moduleOf(pointcut: Pointcut, root: string, parse: Parse): AspectModule {
  const { reference, module } = pointcut;
  const homes = homesOf(pointcut, root);
  const [found, other] = homes.flatMap((home) => lookUpModule(pointcut, home, parse) ?? []);
  if (!found) {
    throw badOption(
      `The pointcut "${reference}" names a module that is not found from ${homes.join(' or ')}. A path starts with "./".`,
    );
  }
  if (found.entries.length && !found.files.length) {
    throw badOption(
      `The pointcut "${reference}" names an export that ${found.entries[0]} does not have. Check its spelling.`,
    );
  }
  if (other && isPath(module) && other.entries[0] !== found.entries[0]) {
    warnOnce(
      `The pointcut "${reference}" takes its aspect from ${found.entries[0]} in Babel's root, and not from ` +
        `${other.entries[0]} beside its config. Give the module an absolute path, or rename one of them.`,
    );
  }
  modulesByPointcut.set(pointcut, found);
  return found;
}

/**
 * Metro and Jest find a module by a short name, and their caches outlive a change of its extension. They and the
 * web's bundlers also choose between `guard.js`, `guard.native.js` and `guard.web.js`, which a whole name forbids.
 */
function choosesItsOwnFile({ opts }: BabelFile, entries: string[]): boolean {
  const tool = opts.caller?.name ?? '';
  const hasWebFile = entries.some((entry) => /\.web\.\w+$/.test(entry));
  return /metro|jest/.test(tool) || (hasWebFile && /loader|rollup|rolldown|vite/.test(tool));
}

/** Node's ES modules need the whole name. A path stays as it is written wherever that name is not ours to know. */
function importedPath(module: string, { home, entries }: AspectModule, file: BabelFile): string {
  const written = resolve(home, module);
  const plain = resolveFile(module, home);
  if (!plain) return written;
  const completed = choosesItsOwnFile(file, entries) ? ['.mjs', '.cjs'] : ['.js', '.mjs', '.cjs'];
  if (completed.includes(extname(plain))) return plain;
  // With `"jsx": "preserve"` the output ends in `.jsx`, which the user has to say.
  return isForTsc(file) && entries.length === 1 && extname(module) !== '.jsx' ? compiledNameOf(plain) : written;
}

/** What `file` has to import to get the aspect's module. Only for a pointcut that reaches it. */
export function specifierFor(pointcut: Pointcut, file: BabelFile): string {
  const { module } = pointcut;
  if (!isPath(module)) return module;
  const target = importedPath(module, modulesByPointcut.get(pointcut)!, file);
  const path = relativePath(file.opts.filename ? dirname(file.opts.filename) : rootOf(file), target);
  return isPath(path) ? path : `./${path}`;
}
