import type { UnpluginOptions } from 'unplugin';
import { keepScripts } from '../weaver/source-type.js';
import { asTransform, type Build, NAME } from './build.js';

interface Compilation {
  buildDependencies: { addAll(files: Iterable<string>): void };
}

interface Compiler {
  context: string;
  hooks: { afterCompile: { tap(name: string, callback: (compilation: Compilation) => void): void } };
}

/** For Rspack too. */
export function forWebpack(build: Build): UnpluginOptions {
  function join({ context, hooks }: Compiler): void {
    const { configFiles } = build.start({ folder: context, sourceTypeOf: keepScripts });
    // A cache on disk would otherwise outlive a change to the pointcuts.
    hooks.afterCompile.tap(NAME, ({ buildDependencies }) => buildDependencies.addAll(configFiles));
  }
  return { ...asTransform(build), webpack: join, rspack: join };
}
