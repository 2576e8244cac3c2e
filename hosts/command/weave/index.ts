import { basename, dirname, join, relative, resolve } from 'node:path';
import type { PluginObj } from '@babel/core';
import { messageOf } from '../../../plugin/messages/errors.js';
import { foldersUpFrom, realPath, statOf } from '../../../plugin/disk/paths.js';
import type { Types } from '../../../plugin/syntax/context.js';
import { COMPONENT_FILE } from '../../weaver/file-kinds.js';
import { nearestOrReferenced } from '../../weaver/tsconfig.js';
import { keepLegacyDecorators } from '../../weaver/typescript-legacy.js';
import { filesUnder, isInside } from '../files.js';
import { complain, count, EXIT, Fatal, Misuse } from '../outcome.js';
import { markUnchecked } from '../unchecked.js';
import { shortName } from '../source.js';
import { Sources } from '../sources.js';
import { Inputs, until } from '../watch.js';
import { runChild } from './child.js';
import { keepInferredTypes } from './inferred-types.js';
import { type Copy, writeCopies } from './out-dir.js';

export interface WeaveRequest {
  paths: string[];
  outDir: string;
  isWatching: boolean;
  /** What to start once the copy is written. It may be empty. */
  command: string[];
}

/** Also for a path whose last parts do not exist yet. */
const realPathOf = (path: string): string =>
  statOf(path) ? realPath(path) : join(realPathOf(dirname(path)), basename(path));

const isFolder = (path: string): boolean => !!statOf(path)?.isDirectory();

/** The folder that the copy stands for. With the nearest that holds all the paths, imports between them stay right. */
function baseOf(paths: string[]): string {
  const folders = paths.map((path) => (isFolder(path) ? path : dirname(path)));
  return foldersUpFrom(folders[0]).find((base) => folders.every((folder) => isInside(base, folder)))!;
}

/** Refuses a decorator that the compiler of the copy would drop. */
function keepDecorators(api: { types: Types }): PluginObj {
  const decoratorsOf = nearestOrReferenced();
  const { pre } = keepLegacyDecorators(api);
  return {
    pre(file) {
      if (decoratorsOf(file.opts.filename!) === 'legacy') pre!.call(this, file);
    },
    visitor: {},
  };
}

/** Returns a function that brings the copy up to date. */
function copier(request: WeaveRequest): (inputs: Inputs) => void {
  const absent = request.paths.find((path) => !statOf(path));
  if (absent !== undefined) throw new Misuse(`There is no file or folder "${absent}".`);
  const paths = request.paths.map((path) => realPath(resolve(path)));
  const outDir = realPathOf(resolve(request.outDir));
  const held = paths.find((path) => isInside(outDir, path));
  if (held) {
    throw new Misuse(
      `--out-dir "${request.outDir}" holds "${shortName(held) || '.'}", which is to be woven. Choose another folder.`,
    );
  }
  if (statOf(outDir)?.isFile()) throw new Misuse(`--out-dir "${request.outDir}" is a file. Name a folder.`);

  const base = baseOf(paths);
  const isOutDir = (folder: string): boolean => realPath(folder) === outDir;
  const findFiles = (): string[] =>
    paths.flatMap((path) => (statOf(path)?.isFile() ? path : filesUnder(path, isOutDir)));
  // The tools that read the copy take no source map with it, so each line stays where it was.
  const sources = new Sources({ mapping: 'same-lines', plugins: [keepDecorators, keepInferredTypes, markUnchecked] });
  const components = new Sources({ mapping: 'same-lines' });

  return (inputs) => {
    inputs.note('names', () => findFiles().join());
    const copies = new Map<string, Copy>();
    let wovenFiles = 0;
    const files = findFiles();
    const isComponent = (file: string): boolean => COMPONENT_FILE.test(file);
    const all = [
      ...sources.read(
        files.filter((file) => !isComponent(file)),
        inputs,
      ),
      ...components.read(files.filter(isComponent), inputs),
    ];
    for (const [file, { bytes, woven }] of all) {
      const isExecutable = !!((statOf(file)?.mode ?? 0) & 0o100);
      copies.set(join(outDir, relative(base, file)), { content: woven ? `${woven.code}\n` : bytes, isExecutable });
      if (woven) wovenFiles++;
    }
    writeCopies(outDir, copies);
    process.stderr.write(`Wove ${wovenFiles} of ${count(copies.size, 'file')} into ${shortName(outDir)}.\n`);
  };
}

/** Resolves once a copy has been written. While a file cannot be woven, the last good copy stays. */
async function copyUntilWritten(copy: (inputs: Inputs) => void): Promise<Inputs> {
  for (;;) {
    const inputs = new Inputs();
    try {
      copy(inputs);
      return inputs;
    } catch (error) {
      if (error instanceof Fatal) throw error;
      complain(messageOf(error));
    }
    await until(() => inputs.haveChanged());
  }
}

async function keepCopying(copy: (inputs: Inputs) => void, first: Inputs): Promise<never> {
  for (let inputs = first; ; inputs = await copyUntilWritten(copy)) await until(() => inputs.haveChanged());
}

export async function weave(request: WeaveRequest): Promise<number> {
  const { isWatching, command } = request;
  const copy = copier(request);
  if (!isWatching) {
    copy(new Inputs());
    return command.length ? runChild(command) : EXIT.ok;
  }
  const watching = keepCopying(copy, await copyUntilWritten(copy));
  return command.length ? Promise.race([runChild(command), watching]) : watching;
}
