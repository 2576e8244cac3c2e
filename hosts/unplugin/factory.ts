import type { UnpluginContextMeta, UnpluginOptions } from 'unplugin';
import { checkOptions, type HostOptions } from '../weaver/index.js';
import { asTransform, createBuild } from './build.js';
import { forBun, forEsbuild } from './on-load.js';
import { forVite } from './vite.js';
import { forWebpack } from './webpack.js';

export function factory(options: HostOptions | undefined = {}, { framework }: UnpluginContextMeta): UnpluginOptions {
  checkOptions(options);
  const compilesBoth = createBuild(options, ['legacy', '2023-11']);
  // oxc, the compiler in Vite and Rolldown, passes standard decorators on to engines that cannot run them.
  const compilesLegacy = createBuild(options, ['legacy']);
  switch (framework) {
    case 'vite':
      return forVite(compilesLegacy);
    case 'esbuild':
      return forEsbuild(compilesBoth);
    case 'bun':
      return forBun(compilesBoth);
    case 'webpack':
    case 'rspack':
    case 'rsbuild':
      return forWebpack(compilesBoth);
    default:
      return asTransform(compilesLegacy);
  }
}
