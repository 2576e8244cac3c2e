import type { Dictionary } from '../types.js';

/** Turns a wrapped method's arguments into a dictionary, and back. */
export interface ArgumentNames {
  toParameters(args: unknown[]): Dictionary;
  /** `count` is how many the caller gave, which built-in methods tell from trailing `undefined`s. */
  toArguments(parameters: Dictionary, count: number): unknown[];
}

const numbered: string[] = [];

function define(parameters: Dictionary, key: string, value: unknown): void {
  if (key === '__proto__')
    Object.defineProperty(parameters, key, { value, writable: true, enumerable: true, configurable: true });
  else parameters[key] = value;
}

export function argumentNames(names: readonly string[], rest: string | undefined): ArgumentNames {
  const fixed = rest === undefined ? names : names.slice(0, -1);
  const nameAt = (index: number): string => (index < fixed.length ? fixed[index] : (numbered[index] ??= `arg${index}`));
  return {
    toParameters(args) {
      const parameters: Dictionary = {};
      const count = rest === undefined ? Math.max(args.length, fixed.length) : fixed.length;
      for (let index = 0; index < count; index++) define(parameters, nameAt(index), args[index]);
      if (rest !== undefined) define(parameters, rest, args.slice(count));
      return parameters;
    },
    toArguments(parameters, count) {
      const args: unknown[] = [];
      for (let index = 0; index < fixed.length; index++) args.push(parameters[fixed[index]]);
      if (rest !== undefined) {
        if (parameters[rest].length) return args.concat(parameters[rest]);
      } else {
        // A hook may have added an argument that the caller left out.
        while (args.length < count || nameAt(args.length) in parameters) args.push(parameters[nameAt(args.length)]);
      }
      while (args.length > count && args[args.length - 1] === undefined) args.pop();
      return args;
    },
  };
}
