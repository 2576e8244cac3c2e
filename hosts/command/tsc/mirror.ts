// A temporary folder that looks to tsc like the whole disk, with woven sources in place of the project's own.
// Every relative path, in an import or a tsconfig, then means there what it means here, and needs no rewriting.
import { copyFileSync, mkdirSync, mkdtempSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, sep } from 'node:path';
import { foldersUpFrom, realPath, statOf } from '../../../plugin/disk/paths.js';
import { isInside } from '../files.js';

/** Windows links a file only for an administrator, so the files that tsc may ask for are copied there. */
const COPIED_ON_WINDOWS = /\.(json|[mc]?[jt]sx?)$/;
const OUTPUT_EXTENSION = /\.[mc]?jsx?(\.map)?$/;

const withoutExtension = (file: string): string => file.replace(/\.\w+$/, '');

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A folder above the project may let us through without letting us list it.
    return ['package.json', 'node_modules'].filter((name) => statOf(join(folder, name)));
  }
}

function link(path: string, to: string): void {
  if (process.platform !== 'win32') symlinkSync(path, to);
  else if (statOf(path)?.isDirectory()) symlinkSync(path, to, 'junction');
  else if (COPIED_ON_WINDOWS.test(path)) copyFileSync(path, to);
}

export class Mirror {
  private readonly root = realPath(mkdtempSync(join(tmpdir(), 'aspects-tsc-')));

  constructor() {
    process.once('exit', this.remove);
  }

  readonly remove = (): void => {
    process.off('exit', this.remove);
    rmSync(this.root, { recursive: true, force: true });
  };

  /** Where a path of the disk lies in the mirror. */
  at(path: string): string {
    return join(this.root, path.replace(/^(\w):/, '$1'));
  }

  /** If tsc is given sources from both inside and outside, the paths of its outputs have the mirror's name twice. */
  holds(path: string): boolean {
    return isInside(this.root, path) && path.split(basename(this.root)).length === 2;
  }

  /** For a text from tsc, which writes paths with forward slashes. */
  withOriginalPaths(text: string): string {
    if (sep === '/') return text.replaceAll(this.root, '');
    const parts = text.split(`${this.root.replaceAll(sep, '/')}/`);
    return parts.map((part, index) => (index ? part.replace(/^\w/, '$&:') : part)).join('');
  }

  /**
   * Writes `files`, and links everything else that lies beside them or beside one of their folders.
   * Nothing is linked where tsc may write, or its output would go through the link to the real project.
   */
  fill(files: Map<string, string | Buffer>, otherFolders: string[], outDir: string | undefined): void {
    const starts = new Set([...Array.from(files.keys(), dirname), ...otherFolders, ...(outDir ? [outDir] : [])]);
    const folders = new Set([...starts].flatMap(foldersUpFrom));
    const stems = new Set(Array.from(files.keys(), withoutExtension));
    const mayBeWritten = (path: string): boolean =>
      (OUTPUT_EXTENSION.test(path) && stems.has(path.replace(OUTPUT_EXTENSION, ''))) ||
      (!!outDir && isInside(outDir, path) && basename(path) !== 'node_modules');

    for (const folder of folders) mkdirSync(this.at(folder), { recursive: true });
    for (const [file, content] of files) writeFileSync(this.at(file), content);
    for (const path of [...folders].flatMap((folder) => namesIn(folder).map((name) => join(folder, name)))) {
      if (folders.has(path) || files.has(path)) continue;
      if (!mayBeWritten(path)) link(path, this.at(path));
      // With `"outDir": "."`, the project's own package.json and tsconfig.json lie among its output.
      else if (path.endsWith('.json') && statOf(path)?.isFile()) copyFileSync(path, this.at(path));
    }
  }
}
