import type { BabelFile, transformSync } from '@babel/core';
import { badOption } from '../messages/errors.js';
import type { WovenMember } from '../messages/events.js';
import type { Settings } from '../options.js';

const matchesIn = ({ metadata }: { metadata?: object }): WovenMember[] =>
  (metadata as { aspects: WovenMember[] }).aspects.filter(({ pointcuts }) => pointcuts.length);

/**
 * Under `passPerPreset`, each preset finishes before the next starts, and an earlier one may have compiled away the
 * classes that a pointcut would match. The source is therefore woven alone, to see whether it has more matches.
 */
export function refuseLatePass(
  babel: { transformSync: typeof transformSync },
  file: BabelFile,
  all: Settings[],
  weave: (source: BabelFile, all: Settings[]) => unknown,
): void {
  const { passPerPreset, filename, cwd, root, parserOpts } = file.opts as typeof file.opts & { passPerPreset: boolean };
  if (!passPerPreset || !file.code || !all.some(({ pointcuts }) => pointcuts.length)) return;

  const withoutCallbacks = all.map(({ ignores, pointcuts }) => ({ ignores, pointcuts }));
  const plugins = [{ visitor: {}, pre: (source: BabelFile) => void weave(source, withoutCallbacks) }];
  const options = { filename, cwd, root, parserOpts, plugins, configFile: false, babelrc: false, code: false };
  const expected = matchesIn(babel.transformSync(file.code, options)!);
  const found = matchesIn(file);
  if (found.length >= expected.length) return;

  const lost = expected.find(({ line, name }) => !found.some((each) => each.line === line && each.name === name));
  const { className, name, pointcuts } = lost ?? expected[0];
  throw badOption(
    `The pointcut "${pointcuts[0]}" cannot reach ${className ? `${className}.` : ''}${name}, which an earlier pass ` +
      'has compiled away. Under "passPerPreset", presets run from the start of the list, so list ours first.',
  );
}
