import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { isOutside, realPath, relativePath, statOf } from '../../plugin/disk/paths.js';

export const SKIPPED_FOLDERS = ['node_modules', '.git'];

/** A folder counts as inside itself. */
export const isInside = (folder: string, path: string): boolean => !isOutside(relativePath(folder, path));

/** Every file in a folder, through links too, but not in `node_modules`, `.git` or a folder that `skips` picks. */
export function filesUnder(folder: string, skips: (folder: string) => boolean, above: string[] = []): string[] {
  const real = realPath(folder);
  if (above.includes(real) || !statOf(real)?.isDirectory()) return [];
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    const kind = entry.isSymbolicLink() ? statOf(path) : entry;
    if (!kind?.isDirectory()) return kind?.isFile() ? [path] : [];
    return SKIPPED_FOLDERS.includes(entry.name) || skips(path) ? [] : filesUnder(path, skips, [...above, real]);
  });
}

export const hasContent = (file: string, content: string | Buffer): boolean =>
  !!statOf(file)?.isFile() && readFileSync(file).equals(Buffer.from(content));

/** A file that would stay the same is not touched, so that a watcher downstream does not start again. */
export function writeIfChanged(file: string, content: string | Buffer): void {
  if (hasContent(file, content)) return;
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
}
