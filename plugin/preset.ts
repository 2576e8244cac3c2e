import type { ConfigAPI } from '@babel/core';
import { decoratorsPlugin } from './decorators-plugin.js';
import plugin from './index.js';
import { badOption, show } from './messages/errors.js';
import { readOptions } from './options.js';
import { SUPPORTED_BABEL } from './syntax/context.js';
import type { PresetOptions } from './types.js';

/**
 * The Babel plugin together with Babel's decorators transform. List it last among the presets, so that it runs first.
 *
 * @example
 * // babel.config.js
 * module.exports = { presets: ['babel-plugin-aspects/preset'] };
 */
function preset(api: object, presetOptions: PresetOptions = {}, dirname?: string): object {
  const { decorators = '2023-11', ...options } = presetOptions;
  const babel = api as ConfigAPI;
  babel.assertVersion(SUPPORTED_BABEL);
  if (decorators !== '2023-11' && decorators !== 'legacy') {
    throw badOption(`"decorators" must be "2023-11" or "legacy", not ${show(decorators)}.`);
  }
  readOptions(options, ['decorators']);
  return {
    plugins: [
      [plugin, options],
      [decoratorsPlugin(babel.version, dirname), { version: decorators }],
    ],
  };
}

// eslint-disable-next-line @typescript-eslint/no-namespace -- the only way to export types beside `export =`
declare namespace preset {
  export type { PresetOptions };
}

export = preset;
