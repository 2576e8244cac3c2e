// Babel reads no config of another package than its root, unless `babelrcRoots` names that package.
import { basename, dirname } from 'node:path';
import type { WovenMember } from '../../plugin/messages/events.js';
import { findUpward, isOutside, relativePath } from '../../plugin/disk/paths.js';
import { configsIn, ROOT_CONFIGS, speaksOfPlugin } from './config-files.js';
import { remember } from './remember.js';
import { findConfigRoot } from './root.js';

/** The parts of a weaver that tell what it would weave. */
export interface Lister {
  root: string;
  configFiles: ReadonlySet<string>;
  optionsFor(filename: string): object[] | undefined;
  list(code: string, filename: string): { members: WovenMember[] } | undefined;
}

const isRootConfig = (config: string): boolean => ROOT_CONFIGS.includes(basename(config));

/** The root from which Babel would read it. */
const homeOf = (config: string): string =>
  isRootConfig(config) ? dirname(config) : (findUpward(dirname(config), ['package.json']) ?? dirname(config));

/** Another package's code is not run on the mere chance that it lists the plugin. */
const isWorthLoading = (config: string): boolean => !/\.[mc]?[jt]s$/.test(config) || speaksOfPlugin(config);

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
      : [...configsIn(folder).filter(isWorthLoading), ...configsOver(dirname(folder))],
  );

  function weavesMore(config: string, code: string, filename: string): boolean {
    try {
      const other = otherAt(homeOf(config));
      const theirs = matchesIn(other, code, filename);
      if (!theirs.length || !other.configFiles.has(config)) return false;
      const ours = matchesIn(own, code, filename);
      return theirs.some((match) => !ours.includes(match));
    } catch {
      // A config that the build does not use must not fail it.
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
