// Babel reads no config of another package than its root, unless `babelrcRoots` names that package.
import { basename, dirname } from 'node:path';
import { findUpward, isOutside, relativePath } from '../../plugin/disk/paths.js';
import { configsIn, ROOT_CONFIGS, speaksOfPlugin } from './config-files.js';
import { remember } from './remember.js';
import { findConfigRoot } from './root.js';
import type { Weaver } from './types.js';

type Lister = Pick<Weaver, 'root' | 'configFiles' | 'optionsFor' | 'list'>;

const isRootConfig = (config: string): boolean => ROOT_CONFIGS.includes(basename(config));

/** The root from which Babel would read it. */
const homeOf = (config: string): string =>
  isRootConfig(config) ? dirname(config) : (findUpward(dirname(config), ['package.json']) ?? dirname(config));

const matchesIn = (lister: Lister, code: string, filename: string): string[] =>
  (lister.list(code, filename)?.members ?? []).flatMap(({ line, name, pointcuts }) =>
    pointcuts.map((aspect) => `${line} ${name} ${basename(aspect)}`),
  );

function messageFor(config: string, root: string, filename: string): string {
  const home = homeOf(config);
  const listing = `list "." and "${relativePath(root, home)}" under "babelrcRoots" in its babel.config file`;
  const cure = isRootConfig(config) ? `make it a .babelrc and ${listing}` : listing;
  const otherCure = findConfigRoot(home) === home ? `, or start from ${home}` : '';
  return (
    `${config} is not read, so its pointcuts skip ${filename} and any other file of theirs. ` +
    `Babel's root is ${root}: ${cure}${otherCure}.`
  );
}

/** Returns a function that says, once for each config, that a file lacks what its own package's config would weave. */
export function unreadConfigFinder(
  own: Lister,
  listerAt: (root: string) => Lister,
): (code: string, filename: string) => string[] {
  const otherAt = remember(listerAt);
  const reported = new Set<string>();
  const configsOver: (folder: string) => string[] = remember((folder) =>
    !isOutside(relativePath(folder, own.root)) || dirname(folder) === folder
      ? []
      : [...configsIn(folder), ...configsOver(dirname(folder))],
  );

  function weavesMore(config: string, code: string, filename: string): boolean {
    try {
      const other = otherAt(homeOf(config));
      const theirs = matchesIn(other, code, filename);
      if (!theirs.length || !other.configFiles.has(config)) return false;
      const ours = matchesIn(own, code, filename);
      return theirs.some((match) => !ours.includes(match));
    } catch {
      // A config that the build does not use must not fail it. If Babel cannot load it, only its text is left to go by.
      return speaksOfPlugin(config);
    }
  }

  return (code, filename) => {
    const configs = configsOver(dirname(filename)).filter((config) => !reported.has(config));
    if (!configs.length || !own.optionsFor(filename)) return [];
    const unread = configs.filter((config) => !own.configFiles.has(config) && weavesMore(config, code, filename));
    for (const config of unread) reported.add(config);
    return unread.map((config) => messageFor(config, own.root, filename));
  };
}
