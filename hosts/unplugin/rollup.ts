// Rollup, and the tools that take its plugins. oxc, the compiler in Rolldown and Vite, passes standard decorators on to
// engines that cannot run them, so we compile those.
import type { HostOptions } from '../weaver/index.js';
import { asForOxc } from '../weaver/tsconfig.js';
import { type Build, createBuild, NAME, SOURCE_ID } from './build.js';
import type { NamedPlugin } from './types.js';

export interface TransformPlugin extends NamedPlugin {
  enforce: 'pre';
  transform: {
    /** Newer hosts use it to spare themselves a call. */
    filter: { id: RegExp | RegExp[] };
    order?: 'pre';
    handler(this: { addWatchFile(file: string): void }, code: string, id: string): object | undefined;
  };
}

export const asTransform = (weave: Build['weave'], ids: RegExp | RegExp[] = SOURCE_ID): TransformPlugin => ({
  name: NAME,
  enforce: 'pre',
  transform: {
    filter: { id: ids },
    handler(code, id) {
      const woven = weave(code, id);
      for (const file of woven?.dependencies ?? []) this.addWatchFile(file);
      return woven && { code: woven.code, map: woven.map };
    },
  },
});

export const forRollup = (options?: HostOptions): TransformPlugin =>
  asTransform(createBuild(options, ['legacy']).weave);

export function forRolldown(options?: HostOptions): TransformPlugin & { buildStart(): void } {
  const build = createBuild(options, ['legacy']);
  return { ...asTransform(build.weave), buildStart: () => void build.start({ decoratorsOf: asForOxc() }) };
}
