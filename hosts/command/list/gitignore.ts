import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { foldersUpFrom, relativePath, statOf } from '../../../plugin/disk/paths.js';

/** The ignore files that hold in a folder, the nearest first. */
export type Rules = { folder: string; patterns: Ignore }[];

function withFile(rules: Rules, folder: string, name: string): Rules {
  const file = join(folder, name);
  if (!statOf(file)?.isFile()) return rules;
  return [{ folder, patterns: ignore({ ignorecase: false }).add(readFileSync(file, 'utf8')) }, ...rules];
}

export function isIgnored(path: string, isFolder: boolean, rules: Rules): boolean {
  for (const { folder, patterns } of rules) {
    const { ignored, unignored } = patterns.test(relativePath(folder, path) + (isFolder ? '/' : ''));
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** A file that hides the folder itself has been overruled, by a nearer one or by the user, who named the folder. */
export function rulesInside(folder: string, outer: Rules): Rules {
  const standing = outer.filter((rule) => rule.folder === folder || !isIgnored(folder, true, [rule]));
  return withFile(standing, folder, '.gitignore');
}

/** The rules that `start` gets from the folders above it, up to the repository's or else the project's root. */
export function rulesAbove(start: string, root: string): Rules {
  const folders = foldersUpFrom(start);
  const top = folders.find((folder) => statOf(join(folder, '.git'))) ?? root;
  const outerFolders = folders.slice(1, folders.indexOf(top) + 1);
  let rules = folders.includes(top) ? withFile([], top, '.git/info/exclude') : [];
  for (const folder of outerFolders.reverse()) rules = rulesInside(folder, rules);
  return rules;
}
