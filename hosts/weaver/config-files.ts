// Where Babel configs lie, found without Babel.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const EXTENSIONS = ['js', 'cjs', 'mjs', 'json', 'ts', 'cts', 'mts'];
export const ROOT_CONFIGS = EXTENSIONS.map((extension) => `babel.config.${extension}`);
export const RELATIVE_CONFIGS = ['.babelrc', ...EXTENSIONS.map((extension) => `.babelrc.${extension}`)];

export const filesIn = (folder: string, names: string[]): string[] =>
  names.map((name) => join(folder, name)).filter((file) => existsSync(file));

/** The nearest folder that has one of these files. */
export function findUpward(folder: string, names: string[]): string | undefined {
  if (filesIn(folder, names).length) return folder;
  return dirname(folder) === folder ? undefined : findUpward(dirname(folder), names);
}

function hasBabelKey(manifest: string): boolean {
  try {
    return !!JSON.parse(readFileSync(manifest, 'utf8')).babel;
  } catch {
    return false;
  }
}

/** The folder's `package.json`, if that holds a config. */
export const manifestConfigsIn = (folder: string): string[] => filesIn(folder, ['package.json']).filter(hasBabelKey);

export const configsIn = (folder: string): string[] => [
  ...filesIn(folder, [...ROOT_CONFIGS, ...RELATIVE_CONFIGS]),
  ...manifestConfigsIn(folder),
];

/** By its text alone, so a preset or a module that it loads can hide the plugin. */
export const speaksOfPlugin = (config: string): boolean =>
  /\bpointcuts\b|\baspects\b/.test(
    config.endsWith('package.json')
      ? JSON.stringify(JSON.parse(readFileSync(config, 'utf8')).babel)
      : readFileSync(config, 'utf8'),
  );
