// For Rspack and Rsbuild too.
import { join } from 'node:path';
import { checkOptions, type HostOptions, SOURCE_FILE } from '../weaver/index.js';
import { keepScripts } from '../weaver/source-type.js';
import { createBuild, NAME } from './build.js';
import type { CompilerPlugin, SetupPlugin } from './types.js';

interface Compilation {
  buildDependencies: { addAll(files: Iterable<string>): void };
}

interface Compiler {
  context: string;
  options: { module: { rules: object[] } };
  hooks: { afterCompile: { tap(name: string, callback: (compilation: Compilation) => void): void } };
}

interface RsbuildApi {
  modifyRspackConfig(modify: (config: { plugins: CompilerPlugin[] }) => void): void;
}

export function forWebpack(options: HostOptions = {}): CompilerPlugin {
  checkOptions(options);
  return {
    apply({ context, options: { module }, hooks }: Compiler) {
      const build = createBuild(options, ['legacy', '2023-11']);
      const { configFiles } = build.start({ folder: context, sourceTypeOf: keepScripts });
      const loader = { loader: join(__dirname, 'webpack-loader.js'), options: { weave: build.weave } };
      module.rules.unshift({ test: SOURCE_FILE, enforce: 'pre', use: [loader] });
      // A cache on disk would otherwise outlive a change to the pointcuts.
      hooks.afterCompile.tap(NAME, ({ buildDependencies }) => buildDependencies.addAll(configFiles));
    },
  };
}

export function forRsbuild(options?: HostOptions): SetupPlugin {
  const plugin = forWebpack(options);
  return { name: NAME, setup: (api: RsbuildApi) => api.modifyRspackConfig(({ plugins }) => void plugins.push(plugin)) };
}
