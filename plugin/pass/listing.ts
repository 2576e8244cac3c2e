// One listing of the plugin in a config, as Babel loads it.
import type { parseSync } from '@babel/core';
import { type Options, readOptions, type Settings } from '../options.js';
import { type CachingApi, declareFilesRead, warnOfRegExps } from '../pointcuts/caches.js';
import type { Pointcut } from '../pointcuts/options.js';
import { parserFrom } from '../pointcuts/parse.js';

/** By folder too, because the configs of several packages can share one object. */
const loaded = new WeakMap<Options, Map<string, Pointcut[]>>();

export function loadListing(api: { parseSync: typeof parseSync }, options: Options, configFolder: string): Settings {
  const settings = readOptions(options, [], configFolder);
  const { pointcuts } = settings;
  pointcuts.forEach(warnOfRegExps);
  declareFilesRead(api as typeof api & CachingApi, pointcuts, configFolder, parserFrom(api));
  loaded.set(options, (loaded.get(options) ?? new Map()).set(configFolder, pointcuts));
  return settings;
}

/** For hosts, which get a listing's options from Babel but not its folder. Another copy of us may have loaded them. */
export function pointcutsIn(options: Options): Pointcut[] {
  if (!loaded.has(options)) loaded.set(options, new Map([['', readOptions(options).pointcuts]]));
  return [...loaded.get(options)!.values()].flat();
}
