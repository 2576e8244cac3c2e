import { badOption, refuseUnknownKeys, show } from './messages/errors.js';
import { type Matcher, matchSources } from './pointcuts/patterns.js';
import { type Pointcut, readPointcuts } from './pointcuts/options.js';
import type { PluginOptions as Options } from './types.js';

export type { Options };

export interface Settings extends Pick<Options, 'onGenerated' | 'onCompiled'> {
  ignores: Matcher;
  pointcuts: Pointcut[];
}

const DEFAULT_IGNORE = [
  'mobx',
  'mobx-react',
  'mobx-react-lite',
  '@nestjs',
  '@angular',
  'typeorm',
  'inversify',
  '@inversifyjs',
  'tsyringe',
  'lit',
  'lit-element',
  '@lit',
  'class-validator',
  'class-transformer',
];

/**
 * `alsoKnown` are the preset's own options, which an error should list too.
 * `configFolder` holds the config file that the options are in.
 */
export function readOptions(options: Options, alsoKnown: string[] = [], configFolder?: string): Settings {
  if ('decorators' in options) {
    throw badOption(
      '"decorators" is an option of the preset. List "babel-plugin-aspects/preset" under presets instead.',
    );
  }
  refuseUnknownKeys(options, [...alsoKnown, 'ignore', 'pointcuts', 'onGenerated', 'onCompiled'], String);
  const { ignore = DEFAULT_IGNORE, pointcuts = [], onGenerated, onCompiled } = options;
  if (!Array.isArray(ignore)) throw badOption(`"ignore" must be an array of import sources, not ${show(ignore)}.`);
  for (const [name, callback] of Object.entries({ onGenerated, onCompiled })) {
    if (callback !== undefined && typeof callback !== 'function') {
      throw badOption(`"${name}" must be a function, not ${show(callback)}.`);
    }
  }
  return {
    ignores: ignore.length ? matchSources(ignore, 'ignore') : () => false,
    pointcuts: readPointcuts(pointcuts, configFolder),
    onGenerated,
    onCompiled,
  };
}
