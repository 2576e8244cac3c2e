import type { HostOptions as Options } from '../weaver/host-options.js';
import { forFarm } from './farm.js';
import { forBun, forEsbuild } from './on-load.js';
import { forRolldown, forRollup } from './rollup.js';
import type { Adapters } from './types.js';
import { forUnloader } from './unloader.js';
import { forVite } from './vite.js';
import { forRsbuild, forWebpack } from './webpack.js';

/**
 * Makes a plugin for each bundler.
 *
 * @example
 * export default defineConfig({ plugins: [aspects.vite()] });
 */
const aspects: Adapters = {
  vite: forVite,
  rollup: forRollup,
  rolldown: forRolldown,
  esbuild: forEsbuild,
  bun: forBun,
  webpack: forWebpack,
  rspack: forWebpack,
  rsbuild: forRsbuild,
  farm: forFarm,
  unloader: forUnloader,
  raw: forRollup,
};

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to export types beside `export =`
declare namespace aspects {
  /**
   * The options of a bundler plugin. With any of the Babel plugin's own, such as `pointcuts`, the Babel config is not read.
   *
   * @example
   * aspects.vite({ pointcuts: [{ aspect: './src/aspects.ts#Audit', classes: '*Service' }] })
   */
  export type HostOptions = Options;
}

export = aspects;
