import { toAdvices } from '../aspect/check.js';
import { misuse } from '../errors.js';
import type { Advice } from '../aspect/advice.js';
import type { AspectLike } from '../types.js';
import { isObject, kindOf } from '../values.js';

export interface WrapOptions<Type = Record<PropertyKey, unknown>> {
  aspects: readonly AspectLike[];
  /** The members to advise. By default, all. */
  contract?: readonly (keyof Type)[];
  /** Names for each method's arguments, in place of `arg0`, `arg1`, ... The last may be `'...rest'`. */
  parameterNames?: { readonly [Key in keyof Type]?: readonly string[] };
}

export interface WrapSettings {
  /** The function that the user called, for errors. */
  place: string;
  advices: Advice[];
  contract: Set<string | symbol> | undefined;
  parameterNames: Map<string | symbol, string[]>;
}

const isKey = (key: unknown): boolean => ['string', 'number', 'symbol'].includes(typeof key);

const areNames = (names: unknown): names is string[] =>
  Array.isArray(names) &&
  names.every(
    (name, index) =>
      typeof name === 'string' &&
      names.indexOf(name) === index &&
      (!name.startsWith('...') || index === names.length - 1),
  );

export function readOptions(options: unknown, place: string): WrapSettings {
  if (!isObject(options) || Array.isArray(options))
    throw misuse(`${place} needs options, such as { aspects: [Audit] }.`);
  const { aspects, contract, parameterNames = {}, ...unknown } = options as Record<string, unknown>;
  for (const key of Object.keys(unknown)) {
    throw misuse(`${place} has no option "${key}". It takes aspects, contract and parameterNames.`);
  }
  if (contract !== undefined && !(Array.isArray(contract) && contract.every(isKey))) {
    throw misuse(`"contract" of ${place} must be an array of member names.`);
  }
  if (!isObject(parameterNames) || Array.isArray(parameterNames)) {
    throw misuse(`"parameterNames" of ${place} must be an object, such as { add: ['by'] }.`);
  }
  return {
    place,
    advices: toAdvices(aspects, place),
    contract: contract && new Set(contract.map((key) => (typeof key === 'number' ? String(key) : key))),
    parameterNames: new Map(
      Reflect.ownKeys(parameterNames).map((key) => {
        const names: unknown = Reflect.get(parameterNames, key);
        if (areNames(names)) return [key, names.slice()];
        throw misuse(`"parameterNames" of ${place} must give ${String(key)} an array of distinct names.`);
      }),
    ),
  };
}

export function checkObject(
  object: unknown,
  { place, contract, parameterNames }: WrapSettings,
): asserts object is object {
  if (!isObject(object)) throw misuse(`${place} needs an object, but got ${kindOf(object)}.`);
  const requireIn = (option: string) => (_: unknown, key: string | symbol) => {
    // Some clients are proxies that make their members up when asked.
    if (key in object || Reflect.get(object, key) !== undefined) return;
    throw misuse(`"${option}" of ${place} names ${String(key)}, which the object lacks. Check its spelling.`);
  };
  contract?.forEach(requireIn('contract'));
  parameterNames.forEach(requireIn('parameterNames'));
}
