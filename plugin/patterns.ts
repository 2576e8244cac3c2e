import { types } from 'node:util';
import picomatch from 'picomatch';
import { badOption, messageOf, show } from './errors.js';

/** A glob or a regular expression. A glob that starts with `!` excludes. */
export type Pattern = string | RegExp;
export type Matcher = (text: string) => boolean;

function compile(patterns: unknown, option: string, fromGlob: (glob: string) => Matcher): Matcher {
  const list: unknown[] = Array.isArray(patterns) ? patterns : [patterns];
  if (!list.length)
    throw badOption(`"${option}" is empty, so it would match nothing. Leave it out to match everything.`);
  const includes: Matcher[] = [];
  const excludes: Matcher[] = [];
  for (const pattern of list) {
    // `search`, because `test` remembers where it stopped if the expression is global.
    if (types.isRegExp(pattern)) includes.push((text) => text.search(pattern) >= 0);
    else if (typeof pattern !== 'string' || !pattern) {
      throw badOption(`"${option}" takes globs and regular expressions, not ${show(pattern)}.`);
    } else {
      try {
        if (/^!(?!\()/.test(pattern)) excludes.push(fromGlob(pattern.slice(1)));
        else includes.push(fromGlob(pattern));
      } catch (error) {
        throw badOption(`"${option}" has the bad glob ${show(pattern)}. ${messageOf(error)}`);
      }
    }
  }
  return (text) => (!includes.length || includes.some((test) => test(text))) && !excludes.some((test) => test(text));
}

// Without `debug`, a glob that makes no valid expression quietly matches nothing.
const STRICT = { dot: true, strictBrackets: true, debug: true };

export const matchNames = (patterns: unknown, option: string): Matcher =>
  // With `bash`, a star matches a slash too, which in a name is a character like any other.
  compile(patterns, option, (glob) => picomatch(glob, { ...STRICT, bash: true }));

/** A glob that matches a folder or package matches everything in it. */
export const matchPaths = (patterns: unknown, option: string): Matcher =>
  compile(patterns, option, (glob) => {
    const bare = glob.replace(/^\.\/|\/$/g, '');
    const test = picomatch([bare, `${bare}/**`], STRICT);
    return (text) => test(text.replace(/^\.\//, ''));
  });
