import type { IsSecret } from './secret-names.js';
import { findSecrets, mayHoldSecret } from './secrets-in-text.js';

export const REDACTED = '[redacted]';
export const MOST_TEXT = 500;

/** How far to read past what is kept, so that a secret which the cut goes through still has its form. */
const LOOKAHEAD = 200;

/** Control characters, and those that end a line or turn the text's direction in a viewer. */
// eslint-disable-next-line no-control-regex
const UNSAFE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;

const escape = (character: string): string =>
  character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The first `most` characters of `text`, on one line, and without secrets of a known form or among `known`. */
export function safeText(text: string, isSecret: IsSecret, known: readonly string[] = [], most = MOST_TEXT): string {
  if (text.length <= most && !known.length && !mayHoldSecret(text) && !UNSAFE.test(text)) return text;
  const read = text.slice(0, most + LOOKAHEAD);
  let kept = '';
  let position = 0;
  for (const [start, end] of findSecrets(read, read.length < text.length, isSecret, known)) {
    if (start >= most) break;
    if (start >= position) kept += read.slice(position, start) + REDACTED;
    position = Math.max(position, end);
  }
  kept = (kept + read.slice(position, most)).replace(new RegExp(UNSAFE, 'g'), escape);
  return text.length > most ? `${kept}... (${text.length} characters)` : kept;
}
