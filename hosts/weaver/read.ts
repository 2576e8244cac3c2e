import { readFileSync } from 'node:fs';

// Taken now, because `register/require-hook.ts` replaces it at times.
const read = readFileSync;

export const withoutByteOrderMark = (text: string): string => text.replace(/^\uFEFF/, '');

/** A module hook may be given a source as text or as bytes. */
export const textOf = (source: string | ArrayBuffer | NodeJS.TypedArray): string =>
  typeof source === 'string' ? source : new TextDecoder().decode(source);

/** Another loader may serve a file that is not on disk. */
export function readIfThere(filename: string): string | undefined {
  try {
    return withoutByteOrderMark(read(filename, 'utf8'));
  } catch {
    return undefined;
  }
}
