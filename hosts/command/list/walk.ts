import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { realPath, statOf } from '../../../plugin/disk/paths.js';
import { SKIPPED_FOLDERS } from '../files.js';
import { isSourceName } from '../source.js';
import { isIgnored, type Rules, rulesAbove, rulesInside } from './gitignore.js';

/** The source files at these paths, sorted. Links are followed, and a file has its real path, as it has in a bundler. */
export function sourcesAt(paths: string[], root: string): string[] {
  const files = new Set<string>();
  const visited = new Set<string>();

  function visit(folder: string, outer: Rules): void {
    if (visited.has(folder)) return;
    visited.add(folder);
    const rules = rulesInside(folder, outer);
    for (const entry of readdirSync(folder, { withFileTypes: true })) {
      const path = join(folder, entry.name);
      const isLink = entry.isSymbolicLink();
      const kind = isLink ? statOf(path) : entry;
      const isFolder = !!kind?.isDirectory() && !SKIPPED_FOLDERS.includes(entry.name);
      const isSource = !!kind?.isFile() && isSourceName(entry.name);
      if ((!isFolder && !isSource) || isIgnored(path, isFolder, rules)) continue;
      if (isLink) start(path);
      else if (isFolder) visit(path, rules);
      else files.add(path);
    }
  }

  function start(path: string): void {
    const real = realPath(path);
    if (statOf(real)?.isDirectory()) visit(real, rulesAbove(real, root));
    else if (isSourceName(path)) files.add(real);
  }

  paths.forEach(start);
  return [...files].sort();
}
