import { inspect } from 'node:util';
import type { BabelFile } from '@babel/core';
import type * as t from '@babel/types';

const PREFIX = 'babel-plugin-aspects: ';

export const show = (value: unknown): string => inspect(value, { depth: 2, compact: true, breakLength: Infinity });

export const badOption = (message: string): Error => new Error(PREFIX + message);

/** An error with a code frame. */
export const errorAt = (file: BabelFile, node: t.Node, message: string): Error =>
  file.hub.buildError(node, PREFIX + message, SyntaxError);

const warned = new Set<string>();
let warnings = 0;

/** How often `warnOnce` has been called, repeats included. A cache uses it to tell whether a file has warned. */
export const warningCount = (): number => warnings;

/** For a mistake that a passing build may have. Babel can load the plugin anew for each file, so this remembers. */
export function warnOnce(message: string): void {
  warnings++;
  if (warned.has(message)) return;
  warned.add(message);
  console.warn(PREFIX + message);
}

export const messageOf = (error: unknown): string => (error as Error | undefined)?.message ?? String(error);

export function refuseUnknownKeys(object: object, known: string[], describe: (key: string) => string): void {
  for (const key of Object.keys(object)) {
    if (!known.includes(key))
      throw badOption(`Unknown option "${describe(key)}". The options are ${known.join(', ')}.`);
  }
}
