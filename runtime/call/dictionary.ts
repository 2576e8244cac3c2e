import type { Description } from '../format.js';
import type { Dictionary } from '../types.js';

/** Makes the dictionary that hooks get from the literal in woven code. */
export type Adapt = (literal: object) => object;

/** A prototype for the parameters dictionary, with the keys that are read but never listed. */
export function hiddenKeysOf({ alias, typedBy }: Description): object | undefined {
  const keys = {};
  typedBy?.forEach((parameter, index) =>
    Object.defineProperty(keys, `T${index + 1}`, {
      get(this: Dictionary): unknown {
        return this[parameter]?.constructor;
      },
    }),
  );
  if (!alias) return typedBy && keys;
  return Object.defineProperty(keys, alias, {
    get(this: Dictionary): unknown {
      return this.value;
    },
    set(this: Dictionary, value: unknown): void {
      this.value = value;
    },
  });
}

export const adapterTo = (hiddenKeys: object | undefined): Adapt | undefined =>
  hiddenKeys && ((literal) => Object.setPrototypeOf(literal, hiddenKeys));
