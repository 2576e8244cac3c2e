import type { ConfigAPI } from '@babel/core';
import { SUPPORTED_BABEL } from './syntax/context.js';
import { badOption, show } from './messages/errors.js';
import plugin from './index.js';
import { type Options, readOptions } from './options.js';

type PresetOptions = Options & { decorators?: '2023-11' | 'legacy' };

function preset(api: object, { decorators = '2023-11', ...options }: PresetOptions = {}): object {
  (api as ConfigAPI).assertVersion(SUPPORTED_BABEL);
  if (decorators !== '2023-11' && decorators !== 'legacy') {
    throw badOption(`"decorators" must be "2023-11" or "legacy", not ${show(decorators)}.`);
  }
  readOptions(options, ['decorators']);
  return {
    plugins: [
      [plugin, options],
      // By path, so that Babel loads it: version 8 is an ES module.
      [require.resolve('@babel/plugin-proposal-decorators'), { version: decorators }],
    ],
  };
}

export = preset;
