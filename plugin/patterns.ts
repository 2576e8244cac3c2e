import { types } from 'node:util';
import picomatch from 'picomatch';
import { badOption, messageOf, show } from './errors.js';

/** A glob or a regular expression. A glob that starts with `!` excludes. */
export type Pattern = string | RegExp;
export type Matcher = (text: string) => boolean;

/** A text matches if it passes any of `include`, or that is empty, and none of `exclude`. */
export interface Selection<Test> {
  include: Test[];
  exclude: Test[];
}

/** `test` remembers where it stopped if an expression is global or sticky. */
const withoutState = ({ source, flags, sticky }: RegExp): RegExp =>
  new RegExp(sticky ? `^(?:${source})` : source, flags.replace(/[gy]/g, ''));

function readPatterns(patterns: unknown, option: string, fromGlob: (glob: string) => RegExp[]): Selection<RegExp> {
  const list: unknown[] = Array.isArray(patterns) ? patterns : [patterns];
  if (!list.length)
    throw badOption(`"${option}" is empty, so it would match nothing. Leave it out to match everything.`);
  const include: RegExp[] = [];
  const exclude: RegExp[] = [];
  for (const pattern of list) {
    if (types.isRegExp(pattern)) include.push(withoutState(pattern));
    else if (typeof pattern !== 'string' || !pattern) {
      throw badOption(`"${option}" takes globs and regular expressions, not ${show(pattern)}.`);
    } else {
      try {
        if (/^!(?!\()/.test(pattern)) exclude.push(...fromGlob(pattern.slice(1)));
        else include.push(...fromGlob(pattern));
      } catch (error) {
        throw badOption(`"${option}" has the bad glob ${show(pattern)}. ${messageOf(error)}`);
      }
    }
  }
  return { include, exclude };
}

export const matcherOf =
  ({ include, exclude }: Selection<RegExp>): Matcher =>
  (text) =>
    (!include.length || include.some((each) => each.test(text))) && !exclude.some((each) => each.test(text));

// Without `debug`, a glob that makes no valid expression quietly matches nothing.
const STRICT = { dot: true, strictBrackets: true, debug: true };

const exactly = (text: string): RegExp => new RegExp(`^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`);

/** A glob also matches its own text, which is how `[Symbol.iterator]` names a member. */
function expressionsOf(glob: string, options: picomatch.PicomatchOptions = {}): RegExp[] {
  const expression = picomatch.makeRe(glob, { ...STRICT, ...options });
  return expression.test(glob) ? [expression] : [expression, exactly(glob)];
}

export const readNames = (patterns: unknown, option: string): Selection<RegExp> =>
  // With `bash`, a star matches a slash too, which in a name is a character like any other.
  readPatterns(patterns, option, (glob) => expressionsOf(glob, { bash: true }));

export const matchNames = (patterns: unknown, option: string): Matcher => matcherOf(readNames(patterns, option));

/** A glob that matches a folder or package matches everything in it. */
export function matchPaths(patterns: unknown, option: string): Matcher {
  const fromGlob = (glob: string): RegExp[] => {
    const bare = glob.replace(/^\.\/|\/$/g, '');
    const expressions = [...expressionsOf(bare), ...expressionsOf(`${bare}/**`)];
    return expressions.map(({ source }) => new RegExp(`^(?:\\./)?${source.slice(1)}`));
  };
  return matcherOf(readPatterns(patterns, option, fromGlob));
}
