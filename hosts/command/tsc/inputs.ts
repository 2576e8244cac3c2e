// What a watcher has to notice besides the files that tsc has read.
import { dirname, join, resolve } from 'node:path';
import { readTsconfig } from '../../../plugin/disk/tsconfig.js';
import { filesUnder } from '../files.js';
import type { Inputs } from '../watch.js';
import type { Project } from './project.js';

function withBases(config: string): string[] {
  try {
    return readTsconfig(config).files;
  } catch {
    // tsc reports what is wrong. The broken file is most likely one beside the config.
    return [config, ...filesUnder(dirname(config), () => true).filter((file) => file.endsWith('.json'))];
  }
}

export function noteConfig(inputs: Inputs, config: string): void {
  inputs.noteFiles([...withBases(config), join(dirname(config), 'package.json')]);
}

/** A new file can join the project through `include`, or be what an import has been missing. */
export function noteNames(inputs: Inputs, { folder, options }: Pick<Project, 'folder' | 'options'>): void {
  const outputs = [options.outDir, options.declarationDir].flatMap((path) => (path ? resolve(folder, path) : []));
  const isSkipped = (path: string): boolean => outputs.includes(path) || /[\\/]\.[^\\/]*$/.test(path);
  const isReadable = (file: string): boolean => /\.([mc]?[jt]sx?|json)$/.test(file);
  inputs.note(`${folder}/`, () => filesUnder(folder, isSkipped).filter(isReadable).join());
}
