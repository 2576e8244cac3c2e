// What the hooks ask about the project's files. The answers come from the cache, and Babel is loaded only for a miss.
import { dirname, resolve } from 'node:path';
import { isDependency, relativePath } from '../../plugin/disk/paths.js';
import { lookForBabelIn, unlessBusy } from '../weaver/babel.js';
import { dataOf, mayReachDependencies } from '../weaver/config-data.js';
import { SOURCE_FILE } from '../weaver/file-kinds.js';
import type { HostOptions } from '../weaver/host-options.js';
import { isOwnFile } from '../weaver/loaded-modules.js';
import { readIfThere } from '../weaver/read.js';
import { createCache } from './cache/index.js';
import { dataIn } from './cache/inputs.js';
import type { Weavers } from './weavers.js';

export interface Project {
  /** False for a file that is never woven, whatever it holds. */
  mayWeave(filename: string): boolean;
  /** With its source map inline. Empty if the file stays as it is. */
  weave(source: string, filename: string, hasCompiler: boolean): string;
  hasPointcuts(filename: string): boolean;
  warnOfEarlyModules(filenames: string[]): void;
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- it takes longer to load than all else in a start
const loadWeavers = (): typeof import('./weavers.js') => require('./weavers.js');

export function openProject(options: HostOptions): Project {
  const start = resolve(typeof options?.root === 'string' ? options.root : '');
  lookForBabelIn(start);
  let loaded: Weavers | undefined;
  const weavers = (): Weavers => (loaded ??= unlessBusy(loadWeavers)!.createWeavers(options));
  const ask = createCache(options, () => weavers().inputs());

  const reach = ask({ name: 'reach', source: '', folders: [] }, () => {
    const all = [dataOf(() => options), ...weavers().inputs().configs.map(dataIn)];
    return mayReachDependencies(all) ? 'dependencies' : 'project';
  });
  // Babel must not be loaded for the sake of a module that it needs itself, which would then be half loaded.
  if (reach === 'dependencies') weavers();

  const mayWeave = (filename: string): boolean =>
    SOURCE_FILE.test(filename) &&
    !isOwnFile(filename) &&
    (reach === 'dependencies' || !isDependency(filename) || !isDependency(relativePath(start, filename)));

  return {
    mayWeave,
    weave(source, filename, hasCompiler) {
      const name = `weave ${hasCompiler} ${process.sourceMapsEnabled} ${filename}`;
      return ask({ name, source, folders: [dirname(filename)] }, () => weavers().weave(source, filename, hasCompiler));
    },
    hasPointcuts(filename) {
      const question = { name: `pointcuts ${filename}`, source: '', folders: [dirname(filename)] };
      return !!ask(question, () => (weavers().hasPointcuts(filename) ? 'yes' : ''));
    },
    warnOfEarlyModules(filenames) {
      const files = filenames.filter(mayWeave);
      if (!files.length) return;
      const source = JSON.stringify(files.map(readIfThere));
      ask({ name: `early ${files}`, source, folders: files.map(dirname) }, () => {
        weavers().warnOfEarlyModules(files);
        return '';
      });
    },
  };
}
