import type * as Babel from '@babel/core';
import type { BabelFile, PluginObj } from '@babel/core';
import { type Context, SUPPORTED_BABEL } from './syntax/context.js';
import { refuseDiscarded } from './find/stray-decorators.js';
import { loadListing } from './pass/listing.js';
import type { Settings } from './options.js';
import type {
  CompiledEvent,
  GeneratedEvent,
  Include,
  Pattern,
  PluginOptions,
  PointcutOptions,
  PresetOptions,
  WovenMember,
} from './types.js';
import { parserFrom } from './pointcuts/parse.js';
import { type Outcome, weaveFile } from './pass/weave-file.js';
import { keepDecoratedClass } from './workarounds/keep-decorated-class.js';
import { refuseLatePass } from './workarounds/late-pass.js';

/** A config can list the plugin twice, once through the preset. The first to run then weaves for all. */
const waiting = new WeakMap<object, Settings[]>();

function createPlugin(api: typeof Babel & Babel.ConfigAPI, options: PluginOptions, dirname: string): PluginObj {
  api.assertVersion(SUPPORTED_BABEL);
  const settings = loadListing(api, options, dirname);
  const parse = parserFrom(api);
  const outcomes = new WeakMap<BabelFile, Outcome>();
  // Babel exports each builder through several getters, which would be a tenth of our time.
  const t = { ...api.types };
  const contextOf = (file: BabelFile): Context => ({ t, file, program: file.path });

  return {
    name: 'aspects',
    manipulateOptions(fileOptions: object): void {
      waiting.set(fileOptions, [...(waiting.get(fileOptions) ?? []), settings]);
    },
    // Every plugin's `pre` runs before any visitor, so types, `async` and decorators are all still there.
    pre(file: BabelFile): void {
      const all = waiting.get(file.opts) ?? [settings];
      waiting.set(file.opts, []);
      if (!all.length) return;
      outcomes.set(file, weaveFile(contextOf(file), all, parse));
      refuseLatePass(api, file, all, (source, listings) => weaveFile(contextOf(source), listings, parse));
    },
    post(file: BabelFile): void {
      refuseDiscarded(contextOf(file), outcomes.get(file)?.strays ?? []);
    },
    visitor: {
      EmptyStatement(path, { file }): void {
        outcomes.get(file)?.resume?.(path);
      },
      NewExpression({ node }, { file }): void {
        if (outcomes.get(file)?.changed) keepDecoratedClass(t, node);
      },
    },
  };
}

/**
 * The Babel plugin, for a project that already compiles decorators or uses none. Otherwise use the preset.
 *
 * @example
 * // babel.config.js
 * const pointcuts = [{ aspect: './src/audit.js#Audit', classes: '*Service' }];
 * module.exports = { plugins: [['module:babel-plugin-aspects', { pointcuts }]] };
 */
function plugin(api: object, options: PluginOptions | null | undefined, dirname: string): object {
  return createPlugin(api as typeof Babel & Babel.ConfigAPI, options ?? {}, dirname);
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to export types beside `export =`
declare namespace plugin {
  export type {
    CompiledEvent,
    GeneratedEvent,
    Include,
    Pattern,
    PluginOptions,
    PointcutOptions,
    PresetOptions,
    WovenMember,
  };
}

export = plugin;
