// What a Babel config says, read without Babel. A config in JavaScript is run, so whatever it imports, reads from the
// disk or takes from the environment shows in the result.
import { basename, join } from 'node:path';
import { types } from 'node:util';
import { readJsonConfig } from '../../plugin/disk/json.js';
import { CALLER } from './babel.js';

export interface ConfigData {
  json: string;
  /** Whether some pointcut has `node_modules` in its `files`. Without that, no dependency is ever woven. */
  reachesDependencies: boolean;
}

const OWN_PRESET = ['babel-plugin-aspects/preset', join(__dirname, '../../plugin/preset.js')];

/** Any other preset is code that may list the plugin, with options that only Babel can find out. */
const isKnownPreset = (name: unknown): boolean =>
  typeof name === 'string' && (OWN_PRESET.includes(name) || /(^|node_modules[\\/])@babel[\\/]/.test(name));

/** The documented part of what Babel gives to a config function. To use any other part is an error. */
function configApi(): object {
  const name = process.env.BABEL_ENV || process.env.NODE_ENV || 'development';
  const nothing = (): void => {};
  const call = (compute: () => unknown): unknown => compute();
  const api: Record<PropertyKey, unknown> = {
    assertVersion: nothing,
    cache: Object.assign(() => {}, { forever: nothing, never: nothing, using: call, invalidate: call }),
    caller: (read: (caller: object) => unknown) => read(CALLER),
    env(test?: string | string[] | ((name: string) => unknown)) {
      if (test === undefined) return name;
      return typeof test === 'function' ? test(name) : [test].flat().includes(name);
    },
  };
  return new Proxy(api, {
    get(_, key) {
      if (key in api) return api[key];
      throw new Error(`Only Babel has api.${String(key)}.`);
    },
  });
}

/** The configs that are functions, whose result can change while a program runs. */
export const functionConfigs = new Set<string>();

function load(file: string): unknown {
  if (basename(file) === '.babelignore') return {};
  if (basename(file) === 'package.json') return readJsonConfig<{ babel: object }>(file).babel ?? {};
  if (!/\.[mc]?[jt]s$/.test(file)) return readJsonConfig(file);
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- as Babel does, so that the module runs once
  const loaded = require(file);
  const config = types.isModuleNamespaceObject(loaded) || loaded?.__esModule ? loaded.default : loaded;
  if (typeof config !== 'function') return config;
  functionConfigs.add(file);
  return config(configApi());
}

function toPlainData(this: Record<string, unknown>, key: string): unknown {
  const value = this[key];
  if (types.isRegExp(value)) return { regExp: String(value) };
  const isOpaque = typeof value === 'function' || types.isPromise(value);
  const hasOtherPreset = key === 'presets' && !(value as unknown[]).every((each) => isKnownPreset([each].flat()[0]));
  if (isOpaque || hasOtherPreset) throw new Error(`"${key}" is not plain data.`);
  return value;
}

/** Undefined unless the options are plain data, with no function and no preset but Babel's and ours. */
export function dataOf(read: () => unknown): ConfigData | undefined {
  try {
    const json = JSON.stringify(read(), toPlainData);
    let reachesDependencies = false;
    JSON.parse(json, (key, value) => {
      reachesDependencies ||=
        (key === 'files' || key === 'babelrcRoots') && JSON.stringify(value).includes('node_modules');
      return value;
    });
    return { json, reachesDependencies };
  } catch {
    // If the config has a fault, Babel reports it.
    return undefined;
  }
}

export const dataInConfig = (file: string): ConfigData | undefined => dataOf(() => load(file));

/** If in doubt it says yes, which only costs time. */
export const mayReachDependencies = (all: (ConfigData | undefined)[]): boolean =>
  all.some((data) => !data || data.reachesDependencies);
