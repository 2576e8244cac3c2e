import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { messageOf } from '../../plugin/messages/errors.js';
import { relativePath } from '../../plugin/disk/paths.js';
import { babel } from '../weaver/babel.js';
import { baseOptions } from '../weaver/config.js';
import { COMPONENT_FILE, SOURCE_FILE } from '../weaver/file-kinds.js';
import { parse } from '../weaver/parse.js';

const DECLARATIONS = /\.d\.([mc]?|[\w-]+\.)ts$/;

/** As the user would type it. */
export const shortName = (filename: string): string => relativePath(process.cwd(), filename);

export const isSourceName = (name: string): boolean =>
  COMPONENT_FILE.test(name) || (SOURCE_FILE.test(name) && !DECLARATIONS.test(name));

export const readSource = (filename: string): string => decodeSource(readFileSync(filename));

export function decodeSource(bytes: Buffer): string {
  const isWide = ['fffe', 'feff'].includes(bytes.toString('hex', 0, 2)) || bytes.subarray(0, 4).includes(0);
  if (isWide) throw new Error('It is saved as UTF-16 or UTF-32, which Babel cannot read. Save it as UTF-8.');
  return bytes.toString('utf8').replace(/^\uFEFF/, '');
}

/**
 * The weaver passes over a file that seems to hold nothing for it, which in a broken file proves nothing.
 * Such a file may also be a script, or need the project's own syntax plugins.
 */
export function checkSyntax(code: string, filename: string, root: string): void {
  // Only its own compiler can judge a whole component.
  if (COMPONENT_FILE.test(filename)) return;
  const options = { ...baseOptions(root), filename, sourceType: 'unambiguous' as const };
  try {
    parse(code, { ...options, configFile: false, babelrc: false });
  } catch (error) {
    try {
      babel().parseSync(code, options);
    } catch {
      throw error;
    }
  }
}

/** Without the file's whole path, which Babel puts first, and without the colours of its code frame. */
export function reasonOf(error: unknown, filename: string): string {
  const reason = stripVTControlCharacters(messageOf(error)).replace(`${filename}: `, '').replaceAll('\t', ' ');
  const isMisread = reason.startsWith("Unexpected character '\uFFFD'");
  return isMisread ? `It is not saved as UTF-8, which is all that Babel reads. ${reason}` : reason;
}
