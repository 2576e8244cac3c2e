// Tests of a file's text that spare most files a parse. Each may say yes wrongly, but never no.
import { RUNTIME } from '../../plugin/syntax/context.js';
import type { Pointcut } from '../../plugin/pointcuts/options.js';

/** An `@` that does not open a string, stand in an address, or start a tag in a comment. */
const DECORATOR = /(?<!['"`]|[\w$](?<!\bexport|\bdefault)|(?:\*|\/\/) *)@(?!link [^\s(}]+(?: [^\n(){}]*)?\})/;

/** The keyword, with the name that follows it if that is all that the name can be. */
const CLASS = /\bclass(?:\s+([\w$]+)(?=[\s{<])|\s*[{</]|\s+[\w$\\\u0080-\uffff])/g;

const ANONYMOUS = [undefined, 'extends', 'implements'];

export const mayHaveDecorators = (code: string): boolean =>
  code.includes('@') && code.includes('class') && DECORATOR.test(code);

export const mayCallWeave = (code: string): boolean => code.includes(RUNTIME) && /\bweave\b/.test(code);

/** For a pointcut that reaches the file. A class with no name of its own may be given any by its place. */
export function mayMatch(pointcut: Pointcut, code: string): boolean {
  if (pointcut.functions) return true;
  if (pointcut.extends && !code.includes('extends')) return false;
  return Array.from(code.matchAll(CLASS)).some(([, name]) => ANONYMOUS.includes(name) || pointcut.classes(name));
}
