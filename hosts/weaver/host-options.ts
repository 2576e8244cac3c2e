// Users' compilers read this file's declarations, so it imports nothing that needs the types of Babel or Node.
import type { PluginOptions } from '../../plugin/types.js';

/**
 * The options of a bundler plugin, of the Jest transformer and of `configure`. With any of the plugin's own options,
 * such as `pointcuts`, the Babel config is not read.
 *
 * @example
 * aspects.vite({ pointcuts: [{ aspect: './src/aspects.ts#Audit', classes: '*Service' }] })
 */
export interface HostOptions extends PluginOptions {
  /** The folder that has the Babel config, and that the paths in pointcuts start from. By default the nearest package. */
  root?: string;
  /** The kind of decorators. By default `'legacy'` where `tsconfig.json` has `experimentalDecorators`. */
  decorators?: '2023-11' | 'legacy';
}
