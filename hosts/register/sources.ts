import { badOption } from '../../plugin/messages/errors.js';
import { isBabelBusy } from '../weaver/babel.js';
import { loadedModules, warnOfEarlyModules } from '../weaver/early-modules.js';
import { createWeaver, type HostOptions, loadBabelNow, SOURCE_FILE, type Weaver } from '../weaver/index.js';
import { withInlineMap } from '../weaver/inline-map.js';
import { readIfThere } from '../weaver/read.js';
import { sourceTypeOf } from '../weaver/source-type.js';

export interface Source {
  original: string;
  /** With its source map inline. */
  woven: string;
}

let weavers: { beforeCompiler: Weaver; beforeNode: Weaver };
/** A CommonJS file can pass by the module hooks first and by `require` after. */
const known = new Map<string, Source>();
/** The files that were loaded unwoven. Undefined in the thread for hooks, whose modules are not the program's. */
let early: Set<string> | undefined;
let unchecked: string[] = [];

export function useOptions(options: HostOptions): void {
  weavers = {
    beforeCompiler: createWeaver(options, { sourceTypeOf, compiles: ['legacy', '2023-11'] }),
    beforeNode: createWeaver(options, { sourceTypeOf, compiles: [] }),
  };
  known.clear();
  loadBabelNow(weavers.beforeNode);
}

/** After each change of the options. The first call must come before the hooks. */
export function checkEarlyModules(): void {
  warnOfEarlyModules(weavers.beforeNode, (early ??= loadedModules()));
}

/** Babel loads a plugin, or a folder's own config, when a file first needs it. */
function checkWhatBabelLoaded(): void {
  while (early && unchecked.length) {
    const filenames = unchecked;
    unchecked = [];
    for (const filename of filenames) early.add(filename);
    warnOfEarlyModules(weavers.beforeNode, filenames);
  }
}

export const hasPointcuts = (filename: string): boolean =>
  !!weavers.beforeNode.optionsFor(filename)?.some(({ pointcuts }) => pointcuts?.length);

export const compiledTooSoon = (filename: string): Error =>
  badOption(
    `Another loader compiled ${filename} before it could be woven. ` +
      'Put "--import babel-plugin-aspects/register" before the other, or with the tsx command ' +
      'use "--require babel-plugin-aspects/register". If it is first already, update the other loader.',
  );

/** Undefined if the file stays as it is. `hasCompiler` says whether a tool such as tsx comes between us and Node. */
export function wovenSourceOf(filename: string, hasCompiler: boolean): Source | undefined {
  if (isBabelBusy() && !known.has(filename)) {
    if (early) unchecked.push(filename);
    return undefined;
  }
  const original = SOURCE_FILE.test(filename) ? readIfThere(filename) : undefined;
  if (original === undefined) return undefined;
  if (known.get(filename)?.original === original) return known.get(filename);

  const result = (hasCompiler ? weavers.beforeCompiler : weavers.beforeNode).weave(original, filename);
  checkWhatBabelLoaded();
  if (!result) return undefined;
  const source = { original, woven: withInlineMap(result) };
  known.set(filename, source);
  return source;
}
