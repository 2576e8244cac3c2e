export const PREFIX = 'babel-plugin-aspects: ';

export const EXIT = { ok: 0, problem: 1, misuse: 2 };

/** A mistake in the command line, as opposed to one in the project. */
export class Misuse extends Error {}

/** A problem that ends a watcher too, since no edit of a source file can mend it. */
export class Fatal extends Error {}

/** Names come from the user's files, and must not be able to move the cursor or forge a line. */
export const printable = (text: string): string =>
  text.replace(
    /[\p{Cc}\p{Bidi_Control}]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

export function complain(message: string): void {
  const lines = message.replace(PREFIX, '').split(/\r?\n/);
  process.stderr.write(`${PREFIX}${lines.map(printable).join('\n')}\n`);
}

export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? '' : 's'}`;
