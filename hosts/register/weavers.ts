import { warnOfEarlyModules } from '../weaver/early-modules.js';
import { isTypeScript } from '../weaver/file-kinds.js';
import { createWeaver, type HostOptions, loadBabelNow } from '../weaver/index.js';
import { withInlineMap } from '../weaver/inline-map.js';
import { sourceTypeOf } from '../weaver/source-type.js';
import { asForTsx } from '../weaver/tsconfig.js';
import type { Inputs } from './cache/inputs.js';

export interface Weavers {
  weave(source: string, filename: string, hasCompiler: boolean): string;
  hasPointcuts(filename: string): boolean;
  warnOfEarlyModules(filenames: string[]): void;
  inputs(): Inputs;
}

const unique = (files: string[]): string[] => [...new Set(files)];

export function createWeavers(options: HostOptions): Weavers {
  const beforeTsx = createWeaver(options, { sourceTypeOf, compiles: ['legacy', '2023-11'], decoratorsOf: asForTsx() });
  const beforeNode = createWeaver(options, { sourceTypeOf, compiles: [] });
  // Without `--enable-source-maps`, a stack trace has the lines of the code that ran.
  const beforeNodeWithoutMaps = createWeaver(options, { sourceTypeOf, compiles: [], mapping: 'same-lines' });
  const all = [beforeTsx, beforeNode, beforeNodeWithoutMaps];
  loadBabelNow(beforeNode);

  return {
    weave(source, filename, hasCompiler) {
      const forNode = process.sourceMapsEnabled ? beforeNode : beforeNodeWithoutMaps;
      const weaver = hasCompiler && isTypeScript(filename) ? beforeTsx : forNode;
      const woven = weaver.weave(source, filename);
      // The source is on the disk, and Node would have to read past a copy of it at each start.
      return woven ? withInlineMap({ code: woven.code, map: { ...woven.map, sourcesContent: undefined } }) : '';
    },
    hasPointcuts: (filename) => !!beforeNode.optionsFor(filename)?.some(({ pointcuts }) => pointcuts?.length),
    warnOfEarlyModules: (filenames) => warnOfEarlyModules(beforeNode, filenames),
    inputs: () => ({
      configs: unique(all.flatMap(({ configFiles }) => [...configFiles])),
      files: unique(all.flatMap((each) => each.filesRead())),
    }),
  };
}
