import type { Dictionary } from '../types.js';

/** Turns a wrapped method's arguments into a dictionary, and back. */
export interface ArgumentNames {
  toParameters(args: unknown[]): Dictionary;
  /** `given` are the caller's. Built-in methods tell a missing argument from a trailing `undefined`. */
  toArguments(parameters: Dictionary, given: unknown[]): unknown[];
}

function define(parameters: Dictionary, key: string, value: unknown): void {
  if (key === '__proto__')
    Object.defineProperty(parameters, key, { value, writable: true, enumerable: true, configurable: true });
  else parameters[key] = value;
}

export function argumentNames(names: readonly string[], rest: string | undefined): ArgumentNames {
  const fixed = rest === undefined ? names : names.slice(0, -1);
  const keys = fixed.slice();
  const nameAt = (index: number): string => (keys[index] ??= `arg${index}`);

  function isUnchanged(parameters: Dictionary, given: unknown[]): boolean {
    const count = Math.max(given.length, fixed.length);
    for (let index = 0; index < count; index++) {
      if (!Object.is(parameters[keys[index]], given[index])) return false;
    }
    return !(nameAt(count) in parameters);
  }

  return {
    toParameters(args) {
      const parameters: Dictionary = {};
      const count = rest === undefined ? Math.max(args.length, fixed.length) : fixed.length;
      for (let index = 0; index < count; index++) define(parameters, nameAt(index), args[index]);
      if (rest !== undefined) define(parameters, rest, args.slice(count));
      return parameters;
    },
    toArguments(parameters, given) {
      if (rest === undefined && isUnchanged(parameters, given)) return given;
      const count = given.length;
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
