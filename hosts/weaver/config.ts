import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { ConfigItem, PartialConfig, TransformOptions } from '@babel/core';
import plugin from '../../plugin/index.js';
import type { Options } from '../../plugin/options.js';
import preset from '../../plugin/preset.js';
import { babel, CALLER } from './babel.js';
import { remember } from './remember.js';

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
  /** The same, but asks Babel again, which loads the plugin anew if the module of an aspect has moved. */
  reload(filename: string): FileConfig | undefined;
  /** The config files that have been read so far. */
  files: ReadonlySet<string>;
}

interface LoadedOptions {
  plugins: LoadedPlugin<object>[];
  /** Only under `passPerPreset`. */
  presets: { plugins: LoadedPlugin<object>[] }[];
}

/** Babel's options that test a file's path, and the ways in which a config can get one from elsewhere. */
const MAY_TEST_PATHS = /\b(overrides|test|include|exclude|only|ignore|extends|require|import)\b(?![.*/-])/;

export const baseOptions = (root: string): TransformOptions => ({
  cwd: root,
  caller: CALLER,
  browserslistConfigFile: false,
});

function asksForLegacy({ key, options }: LoadedPlugin<{ version?: string; legacy?: boolean }>): boolean {
  return key === 'proposal-decorators' && (options.version === 'legacy' || options.legacy === true);
}

/** Presets are expanded, so the plugin is found inside a team's own preset too. */
function load(options: TransformOptions): FileConfig | undefined {
  const loaded = babel().loadOptionsSync(options) as LoadedOptions | null;
  if (!loaded) return undefined;
  const all = [loaded, ...loaded.presets].flatMap(({ plugins }) => plugins);
  return {
    listings: all.filter(({ key }) => key === 'aspects'),
    isLegacy: all.some(asksForLegacy),
  };
}

export function inlineConfig(root: string, options: Options): ConfigSource {
  const settings = { ...baseOptions(root), configFile: false, babelrc: false, plugins: [[plugin, options]] };
  let config: FileConfig | undefined;
  const reload = (): FileConfig | undefined => (config = load(settings));
  return { configFor: () => config ?? reload(), reload, files: new Set() };
}

type Search = PartialConfig & { files: Set<string> };

/** Any other preset may list the plugin in overrides of its own. */
const isKnownPreset = ({ value, file }: ConfigItem): boolean =>
  value === preset || !!file?.request.startsWith('@babel/');

/** If in doubt it says no, which only costs time. */
const isSameForFolder = ({ babelignore, files, options }: Search): boolean =>
  !babelignore &&
  (options.presets as ConfigItem[]).every(isKnownPreset) &&
  [...files].every((file) => !MAY_TEST_PATHS.test(readFileSync(file, 'utf8')));

/** Whether Babel's search for a file's own config can end here. */
const endsSearch = (folder: string): boolean =>
  dirname(folder) === folder ||
  basename(folder) === 'node_modules' ||
  (existsSync(folder) && readdirSync(folder).some((name) => name === 'package.json' || name.startsWith('.babel')));

/** A folder, with those below it that have no config of their own. */
interface Folder {
  /** Babel's options for loading the config of a file in it. */
  settings: TransformOptions;
  isSameForAll: boolean;
  last?: { filename: string; config: FileConfig | undefined };
}

/** Babel's search for config files costs more than all else that we do for most files, so it is made once a folder. */
export function projectConfig(root: string): ConfigSource {
  const files = new Set<string>();
  const folders = new Map<string, Folder>();
  const topOf: (folder: string) => string = remember((folder) =>
    folder === root || endsSearch(folder) ? folder : topOf(dirname(folder)),
  );

  function folderOf(filename: string): Folder | undefined {
    const known = folders.get(topOf(dirname(filename)));
    if (known) return known;
    const search = babel().loadPartialConfigSync({ ...baseOptions(root), filename }) as Search | null;
    if (!search) return undefined;
    for (const file of search.files) files.add(file);
    const found = search.babelrc || search.babelignore ? {} : { configFile: search.config ?? false, babelrc: false };
    const folder = { settings: { ...baseOptions(root), ...found }, isSameForAll: isSameForFolder(search) };
    folders.set(topOf(dirname(filename)), folder);
    return folder;
  }

  function reload(filename: string): FileConfig | undefined {
    const folder = folderOf(filename);
    if (folder) folder.last = { filename, config: load({ ...folder.settings, filename }) };
    return folder?.last?.config;
  }

  function configFor(filename: string): FileConfig | undefined {
    const { last, isSameForAll } = folders.get(topOf(dirname(filename))) ?? {};
    return last && (isSameForAll || last.filename === filename) ? last.config : reload(filename);
  }

  return { configFor, reload, files };
}
