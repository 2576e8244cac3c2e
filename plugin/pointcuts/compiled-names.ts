// The names of TypeScript files after tsc has compiled them.
import type { BabelFile } from '@babel/core';

/** Added to Babel's `caller` by a host that hands the woven code to tsc, which leaves import paths as they are. */
export const FOR_TSC = { aspectsForTsc: true };

export const isForTsc = ({ opts }: BabelFile): boolean => 'aspectsForTsc' in (opts.caller ?? {});

export const compiledNameOf = (source: string): string => source.replace(/\.([mc]?)tsx?$/, '.$1js');
