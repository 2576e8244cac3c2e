import type { BabelFileResult } from '@babel/core';
import type { PointcutMatches, Unreached } from '../../plugin/messages/events.js';
import type { PluginOptions, WovenMember } from '../../plugin/types.js';

export type SourceMap = NonNullable<BabelFileResult['map']>;

export interface Listed {
  /** Babel's `metadata.aspects`. */
  members: WovenMember[];
  matches: PointcutMatches | undefined;
  /** The named functions that nothing reaches. Only `list` finds them. */
  unreached: Unreached[];
}

export interface Woven extends Listed {
  code: string;
  map: SourceMap;
  /** The other files that the code depends on, for a watcher. */
  dependencies: string[];
}

/** It takes JavaScript, TypeScript, and Vue and Svelte components. A relative filename starts from `root`. */
export interface Weaver {
  root: string;
  /** The config files that have been read so far. */
  configFiles: ReadonlySet<string>;
  /** The other files that have decided any weaving so far: the modules of aspects, and TypeScript's configs. */
  filesRead(): string[];
  /** The plugin's options for a file, once for each listing. Undefined if the config leaves the file out. */
  optionsFor(filename: string): PluginOptions[] | undefined;
  /** What `weave` would weave, found without the rewrite. Undefined if a quick look at the text rules that out, unless `always` is set. */
  list(code: string, filename: string, always?: boolean): Listed | undefined;
  /**
   * A message for each fault of the set-up that this file shows: a config whose pointcuts would reach it if Babel read
   * it, or a package that its woven code imports and cannot find. Each is given once.
   */
  unreadConfigs(code: string, filename: string): string[];
  /** Undefined if the file stays as it is. */
  weave(code: string, filename: string): Woven | undefined;
}
