// Keeps the caches of Babel and of the tools around it from serving code that was woven by older pointcuts.
import { types } from 'node:util';
import type { ConfigAPI } from '@babel/core';
import { show, warnOnce } from '../messages/errors.js';
import { lookUpModule } from './aspect-module.js';
import type { Parse } from './exports.js';
import type { Pointcut } from './options.js';
import { foldersUpFrom, isPath } from '../disk/paths.js';

export type CachingApi = Pick<ConfigAPI, 'cache'> & { addExternalDependency(file: string): void };

/** Babel asks before it has told us its root, which is the current folder, the config's, or one above that. */
function filesReadFor(pointcut: Pointcut, configFolder: string, parse: Parse): string[] {
  const readFrom = (homes: Iterable<string>): string[] =>
    Array.from(homes).flatMap((home) => lookUpModule(pointcut, home, parse)?.read ?? []);
  const near = readFrom(new Set([configFolder, process.cwd()]));
  return near.length || !isPath(pointcut.module) ? near : readFrom(foldersUpFrom(configFolder).slice(1));
}

/** Watchers and caches then compile again when the aspect's module changes, moves or goes. */
export function declareFilesRead(api: CachingApi, pointcuts: Pointcut[], configFolder: string, parse: Parse): void {
  if (!pointcuts.length) return;
  const list = (): string[] => [...new Set(pointcuts.flatMap((each) => filesReadFor(each, configFolder, parse)))];
  api.cache.invalidate(() => list().join('\0'));
  for (const file of list()) api.addExternalDependency(file);
}

/**
 * Caches are keyed by the options as JSON, where every RegExp is `{}`. `@babel/register` makes its key once we are
 * loaded, so `toJSON` mends that one. Jest and babel-loader make theirs first, and on a hit never load us.
 */
export function warnOfRegExps({ written, reference }: Pointcut): void {
  for (const [key, patterns] of Object.entries(written)) {
    for (const pattern of [patterns].flat().filter(types.isRegExp)) {
      const { source: regex, flags } = pattern;
      const spelling = flags ? { regex, flags } : { regex };
      Reflect.defineProperty(pattern, 'toJSON', { value: () => spelling, configurable: true });
      warnOnce(
        `The pointcut "${reference}" has the RegExp ${pattern} in "${key}". The caches of Jest and babel-loader do ` +
          `not see an edit to a RegExp, and keep the old weaving. Write ${show(spelling)} instead.`,
      );
    }
  }
}
