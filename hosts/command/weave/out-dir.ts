// The folder of a woven copy. A list in it says which files are ours, and no other file is replaced or removed.
import { chmodSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { relativePath, statOf } from '../../../plugin/disk/paths.js';
import { hasContent, isInside, writeIfChanged } from '../files.js';
import { shortName } from '../source.js';

const LIST = '.woven-files';

export interface Copy {
  content: string | Buffer;
  isExecutable: boolean;
}

function readList(folder: string): Set<string> {
  const list = join(folder, LIST);
  const names = statOf(list) ? readFileSync(list, 'utf8').split(/\r?\n/).filter(Boolean) : [];
  return new Set(names.map((name) => resolve(folder, name)).filter((file) => isInside(folder, file)));
}

function writeList(folder: string, files: Iterable<string>): void {
  const names = Array.from(files, (file) => `${relativePath(folder, file)}\n`);
  writeIfChanged(join(folder, LIST), names.sort().join(''));
}

function remove(file: string, top: string): void {
  if (!statOf(file)?.isFile()) return;
  rmSync(file);
  for (let folder = dirname(file); folder !== top && !readdirSync(folder).length; folder = dirname(folder)) {
    rmdirSync(folder);
  }
}

/** Makes the folder hold `copies`, by their whole paths, and none of our earlier files. */
export function writeCopies(folder: string, copies: Map<string, Copy>): void {
  const earlier = readList(folder);
  for (const [file, { content }] of copies) {
    if (earlier.has(file) || !statOf(file)?.isFile() || hasContent(file, content)) continue;
    throw new Error(
      `${shortName(file)} was not written by this command, and would be replaced. ` +
        'Nothing was written. Move the file, or choose another --out-dir.',
    );
  }
  // Git and `list` then pass over the copy.
  if (!statOf(folder)) writeIfChanged(join(folder, '.gitignore'), '*\n');
  const stale = [...earlier].filter((file) => !copies.has(file));
  // Listed first, so that an interrupted run leaves no file that the next one takes for the user's.
  writeList(folder, [...stale, ...copies.keys()]);
  for (const file of stale) remove(file, folder);
  for (const [file, { content, isExecutable }] of copies) {
    writeIfChanged(file, content);
    if (isExecutable && !(statOf(file)!.mode & 0o100)) chmodSync(file, 0o755);
  }
  writeList(folder, copies.keys());
}
