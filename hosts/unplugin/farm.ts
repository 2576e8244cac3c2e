import { type HostOptions, SOURCE_FILE } from '../weaver/index.js';
import { createBuild, NAME } from './build.js';
import type { NamedPlugin } from './types.js';

/** Farm's own plugins have 100, and a higher one runs first. */
const BEFORE_FARM = 102;

export function forFarm(options?: HostOptions): NamedPlugin & { priority: number; transform: object } {
  const build = createBuild(options, ['legacy']);
  return {
    name: NAME,
    priority: BEFORE_FARM,
    transform: {
      filters: { resolvedPaths: [SOURCE_FILE.source] },
      async executor({ content, resolvedPath, moduleType }: Record<string, string>) {
        const woven = build.weave(content, resolvedPath);
        return woven ? { content: woven.code, moduleType, sourceMap: JSON.stringify(woven.map) } : null;
      },
    },
  };
}
