import { types } from 'node:util';
import picomatch from 'picomatch';
import { badOption, messageOf, refuseUnknownKeys, show } from '../messages/errors.js';

export type Matcher = (text: string) => boolean;

/** A text matches if it passes any of `include`, or that is empty, and none of `exclude`. */
export interface Selection<Test> {
  include: Test[];
  exclude: Test[];
}

export const selects = <Test>({ include, exclude }: Selection<Test>, passes: (test: Test) => boolean): boolean =>
  (!include.length || include.some(passes)) && !exclude.some(passes);

/** `test` remembers where it stopped if an expression is global or sticky. */
const withoutState = ({ source, flags, sticky }: RegExp): RegExp =>
  new RegExp(sticky ? `^(?:${source})` : source, flags.replace(/[gy]/g, ''));

function readExpression(pattern: unknown, option: string): RegExp {
  if (types.isRegExp(pattern)) return withoutState(pattern);
  const { regex, flags = '' } = Object(pattern) as { regex?: unknown; flags?: string };
  if (typeof regex !== 'string' || !regex) {
    throw badOption(
      `"${option}" takes globs and regular expressions, not ${show(pattern)}. Write '*Service' or { regex: 'Service$' }.`,
    );
  }
  refuseUnknownKeys(pattern as object, ['regex', 'flags'], (key) => `${option}.${key}`);
  try {
    return withoutState(new RegExp(regex, flags));
  } catch (error) {
    throw badOption(`"${option}" has the bad regular expression ${show(pattern)}. ${messageOf(error)}.`);
  }
}

/** Each pattern as a regular expression, or as the glob that it is. */
export function listPatterns(patterns: unknown, option: string): (string | RegExp)[] {
  const list: unknown[] = Array.isArray(patterns) ? patterns : [patterns];
  if (!list.length)
    throw badOption(`"${option}" is empty, so it would match nothing. Leave it out to match everything.`);
  return list.map((pattern) => (typeof pattern === 'string' && pattern ? pattern : readExpression(pattern, option)));
}

/**
 * What a glob excludes, if it does. As a glob, `!(a)` is all but `a`, which in a list would add nearly everything.
 * In front of more, as in `!(Legacy)Service`, it keeps that meaning.
 */
export function excludedBy(glob: string): string | undefined {
  return /^!(?!\()|^!\([^()]*\)$/.test(glob) ? glob.slice(1) : undefined;
}

const exactly = (text: string): RegExp => new RegExp(`^${text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&')}$`);

/** A glob also matches its own text, such as `(anonymous)`. */
export function expressionsOf(glob: string, option: string, settings: picomatch.PicomatchOptions = {}): RegExp[] {
  try {
    // Without `debug`, a glob that makes no valid expression quietly matches nothing.
    const expression = picomatch.makeRe(glob, { dot: true, strictBrackets: true, debug: true, ...settings });
    return expression.test(glob) ? [expression] : [expression, exactly(glob)];
  } catch (error) {
    throw badOption(`"${option}" has the bad glob ${show(glob)}. ${messageOf(error)}`);
  }
}

function readPatterns(patterns: unknown, option: string, fromGlob: (glob: string) => RegExp[]): Selection<RegExp> {
  const include: RegExp[] = [];
  const exclude: RegExp[] = [];
  for (const pattern of listPatterns(patterns, option)) {
    if (typeof pattern !== 'string') include.push(pattern);
    else if (excludedBy(pattern) === undefined) include.push(...fromGlob(pattern));
    else exclude.push(...fromGlob(pattern.slice(1)));
  }
  return { include, exclude };
}

/** As a glob, `[Symbol.iterator]` would be any one of its letters, and exclude a member called `m`. */
const escapeComputedKey = (glob: string): string => glob.replace(/^\[([^[\]]*\.[^[\]]*)\]$/, '\\[$1\\]');

export const readNames = (patterns: unknown, option: string): Selection<RegExp> =>
  // With `bash`, a star matches a slash too, which in a name is a character like any other.
  readPatterns(patterns, option, (glob) => expressionsOf(escapeComputedKey(glob), option, { bash: true }));

export function matchNames(patterns: unknown, option: string): Matcher {
  const selection = readNames(patterns, option);
  return (name) => selects(selection, (expression) => expression.test(name));
}

/** A glob that matches a folder or package matches everything in it. */
export const treeExpressionsOf = (glob: string, option: string): RegExp[] =>
  [glob, `${glob}/**`].flatMap((each) => expressionsOf(each, option));

/** For the sources of imports, in which a glob may leave out the leading `./`. */
export function matchSources(patterns: unknown, option: string): Matcher {
  const selection = readPatterns(patterns, option, (glob) => treeExpressionsOf(glob.replace(/^\.\/|\/$/g, ''), option));
  return (source) =>
    selects(selection, (expression) => expression.test(source) || expression.test(source.replace(/^\.\//, '')));
}
