import type { HostOptions } from '../weaver/index.js';
import { textOf } from '../weaver/read.js';
import { createBuild, NAME } from './build.js';
import type { NamedPlugin } from './types.js';

/** unloader takes only a function as a hook, may pass it bytes, and compiles no decorators. */
export function forUnloader(options?: HostOptions): NamedPlugin & { transform: object } {
  const build = createBuild(options, []);
  return {
    name: NAME,
    transform: (source: string | Uint8Array, id: string) => build.weave(textOf(source), id),
  };
}
