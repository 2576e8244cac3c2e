// Where Babel configs lie, found without Babel.
import { readFileSync } from 'node:fs';
import { filesIn } from '../../plugin/disk/paths.js';

const EXTENSIONS = ['js', 'cjs', 'mjs', 'json', 'ts', 'cts', 'mts'];
export const ROOT_CONFIGS = EXTENSIONS.map((extension) => `babel.config.${extension}`);
export const RELATIVE_CONFIGS = ['.babelrc', ...EXTENSIONS.map((extension) => `.babelrc.${extension}`)];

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

/** By its text alone, for what Babel cannot tell us. A preset or a module that it loads can hide the plugin. */
export const speaksOfPlugin = (config: string): boolean =>
  /\bpointcuts\b|\baspects\b/.test(
    config.endsWith('package.json')
      ? JSON.stringify(JSON.parse(readFileSync(config, 'utf8')).babel)
      : readFileSync(config, 'utf8'),
  );
