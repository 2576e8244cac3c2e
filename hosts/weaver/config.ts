import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { ConfigItem, PartialConfig, TransformOptions } from '@babel/core';
import plugin from '../../plugin/index.js';
import type { Options } from '../../plugin/options.js';
import preset from '../../plugin/preset.js';
import { babel } from './babel.js';

/** A plugin that Babel has loaded with its options. Babel takes it back as an entry of `plugins`. */
export interface LoadedPlugin<PluginOptions = Options> {
  key: string;
  options: PluginOptions;
}

/** What the project says about one file. */
export interface FileConfig {
  /** This plugin, once for each time that it is listed. Empty if it is not. */
  listings: LoadedPlugin[];
  /** Whether the Babel config asks for legacy decorators. */
  isLegacy: boolean;
}

export interface ConfigSource {
  /** Undefined for a file that the config leaves out, by `ignore`, `only` or `.babelignore`. */
  configFor(filename: string): FileConfig | undefined;
  /** The config files that have been read so far. */
  files: ReadonlySet<string>;
}

interface LoadedOptions {
  plugins: LoadedPlugin<object>[];
  /** Only under `passPerPreset`. */
  presets: { plugins: LoadedPlugin<object>[] }[];
}

const CALLER = { name: 'babel-plugin-aspects', supportsStaticESM: true };

/** Babel's options that test a file's path, and the ways in which a config can get one from elsewhere. */
const MAY_TEST_PATHS = /\b(overrides|test|include|exclude|only|ignore|extends|require|import)\b(?![.*/-])/;

export const baseOptions = (root: string): TransformOptions => ({
  cwd: root,
  caller: CALLER,
  browserslistConfigFile: false,
});

/** Presets are expanded, so the plugin is found inside a team's own preset too. */
function load(options: TransformOptions): FileConfig | undefined {
  const loaded = babel().loadOptionsSync(options) as LoadedOptions | null;
  if (!loaded) return undefined;
  const all = [loaded, ...loaded.presets].flatMap(({ plugins }) => plugins);
  return {
    listings: all.filter(({ key }) => key === 'aspects'),
    isLegacy: all.some(
      ({ key, options }) => key === 'proposal-decorators' && 'version' in options && options.version === 'legacy',
    ),
  };
}

export function inlineConfig(root: string, options: Options): ConfigSource {
  let config: FileConfig | undefined;
  const configFor = (): FileConfig | undefined =>
    (config ??= load({ ...baseOptions(root), configFile: false, babelrc: false, plugins: [[plugin, options]] }));
  return { configFor, files: new Set() };
}

type Search = PartialConfig & { files: Set<string> };

/** If in doubt it says no, which only costs time. Another preset may have overrides of its own. */
const isSameForFolder = ({ babelignore, files, options }: Search): boolean =>
  !babelignore &&
  (options.presets as ConfigItem[]).every(({ value }) => value === preset) &&
  [...files].every((file) => !MAY_TEST_PATHS.test(readFileSync(file, 'utf8')));

/** Babel's search for config files costs more than all else that we do for most files, so it is made once a folder. */
export function projectConfig(root: string): ConfigSource {
  const files = new Set<string>();
  const lookupsByFolder = new Map<string, ConfigSource['configFor']>();

  function lookupFor(filename: string): ConfigSource['configFor'] | undefined {
    const base = baseOptions(root);
    const search = babel().loadPartialConfigSync({ ...base, filename }) as Search | null;
    if (!search) return undefined;
    for (const file of search.files) files.add(file);
    if (isSameForFolder(search)) {
      const config = load({ ...base, filename });
      return () => config;
    }
    const found = search.babelrc || search.babelignore ? {} : { configFile: search.config ?? false, babelrc: false };
    return (each) => load({ ...base, ...found, filename: each });
  }

  function configFor(filename: string): FileConfig | undefined {
    const folder = dirname(filename);
    const lookup = lookupsByFolder.get(folder) ?? lookupFor(filename);
    if (lookup) lookupsByFolder.set(folder, lookup);
    return lookup?.(filename);
  }

  return { configFor, files };
}
