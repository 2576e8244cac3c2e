import { toAdvices } from '../aspect/check.js';
import { misuse } from '../errors.js';
import type { Advice } from '../aspect/advice.js';
import type { AspectLike } from '../types.js';
import { isObject, kindOf } from '../values.js';

/** `'users.list'`, for `deep`. */
type Path<Type> = `${keyof Type & string}.${string}`;

/**
 * The options of `wrap`, `wrapLazy` and `wrapMany`.
 *
 * @example
 * wrap(stripe, { aspects: [Audit], name: 'stripe', deep: true, properties: false, contract: ['customers.del'] });
 */
export interface WrapOptions<Type = Record<PropertyKey, unknown>> {
  /** The aspects. Those of equal `order` run in the order of this list. */
  aspects: readonly AspectLike[];
  /** The members to advise. By default, all. */
  contract?: readonly (keyof Type | Path<Type>)[];
  /** Names for each method's arguments, in place of `arg0`, `arg1`, ... The last may be `'...rest'`. */
  parameterNames?: { readonly [Key in keyof Type | Path<Type>]?: readonly string[] };
  /** Also advise the methods of the objects in its properties. The two options above then take dotted paths. */
  deep?: boolean;
  /** What hooks see as `className`, and as the start of a deep path. By default, the name of the object's class. */
  name?: string;
  /** `false` advises calls alone, and no read or write of a property. Default `true`. */
  properties?: boolean;
}

export interface WrapSettings {
  /** The function that the user called, for errors. */
  place: string;
  advices: Advice[];
  contract: Set<string | symbol> | undefined;
  parameterNames: Map<string | symbol, string[]>;
  deep: boolean;
  name: string | undefined;
  properties: boolean;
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
  const {
    aspects,
    contract,
    parameterNames = {},
    deep = false,
    name,
    properties = true,
    ...unknown
  } = options as Record<string, unknown>;
  for (const key of Object.keys(unknown)) {
    throw misuse(
      `${place} has no option "${key}". It takes aspects, contract, parameterNames, deep, name and properties.`,
    );
  }
  if (contract !== undefined && !(Array.isArray(contract) && contract.every(isKey))) {
    throw misuse(`"contract" of ${place} must be an array of member names.`);
  }
  if (!isObject(parameterNames) || Array.isArray(parameterNames)) {
    throw misuse(`"parameterNames" of ${place} must be an object, such as { add: ['by'] }.`);
  }
  if (typeof deep !== 'boolean') throw misuse(`"deep" of ${place} must be true or false.`);
  if (typeof properties !== 'boolean') throw misuse(`"properties" of ${place} must be true or false.`);
  if (name !== undefined && (typeof name !== 'string' || !name)) {
    throw misuse(`"name" of ${place} must be a string that is not empty.`);
  }
  return {
    place,
    deep,
    name,
    properties,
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

/** Some clients are proxies that make their members up when asked. */
const hasMember = (object: unknown, key: string | symbol): boolean =>
  isObject(object) && (key in object || Reflect.get(object, key) !== undefined);

function hasPath(object: unknown, [key, ...rest]: string[]): boolean {
  return hasMember(object, key) && (!rest.length || hasPath(Reflect.get(object as object, key), rest));
}

export function checkObject(
  object: unknown,
  { place, contract, parameterNames, deep }: WrapSettings,
): asserts object is object {
  if (!isObject(object)) throw misuse(`${place} needs an object, but got ${kindOf(object)}.`);
  const requireIn = (option: string) => (_: unknown, key: string | symbol) => {
    const isPath = typeof key === 'string' && key.includes('.');
    if (hasMember(object, key) || (deep && isPath && hasPath(object, key.split('.')))) return;
    const cure = isPath && !deep ? 'A dotted path needs deep: true.' : 'Check its spelling.';
    throw misuse(`"${option}" of ${place} names ${String(key)}, which the object lacks. ${cure}`);
  };
  contract?.forEach(requireIn('contract'));
  parameterNames.forEach(requireIn('parameterNames'));
}
