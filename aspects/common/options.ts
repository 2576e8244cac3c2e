import { isObject } from './inspect.js';

/**
 * The options that every ready-made aspect takes.
 *
 * @example
 * Retry({ order: -1, inherited: true });
 */
export interface CommonOptions {
  /** Lower runs first. Default 0. */
  order?: number;
  /** On a class, also covers the methods and accessors that the class inherits. Default `false`. */
  inherited?: boolean;
}

/** What a value must be, in words and as a test. */
export type Rule = [expected: string, test: (value: unknown) => boolean];

export const FUNCTION: Rule = ['a function', (value: unknown): boolean => typeof value === 'function'];
export const TEXT: Rule = [
  'a string that is not empty',
  (value: unknown): boolean => typeof value === 'string' && !!value,
];
const ORDER: Rule = ['a number', (value: unknown): boolean => typeof value === 'number'];
export const NOT_NEGATIVE: Rule = [
  'a number that is not negative',
  (value: unknown): boolean => typeof value === 'number' && value >= 0,
];
export const COUNT: Rule = [
  'a whole number from 1',
  (value: unknown): boolean => value === Infinity || (Number.isInteger(value) && (value as number) >= 1),
];

export const BOOLEAN: Rule = ['true or false', (value: unknown): boolean => typeof value === 'boolean'];

export const COMMON_RULES: Record<keyof CommonOptions, Rule> = { order: ORDER, inherited: BOOLEAN };

/** The part of an aspect's options that goes to `defineAspect`. */
export const commonSettings = ({ order, inherited }: CommonOptions): CommonOptions => ({ order, inherited });

/** For an object that an aspect is given to use, such as a logger or a store, which may well be a proxy. */
export const hasMethods = (value: unknown, ...names: PropertyKey[]): boolean =>
  isObject(value) && names.every((name) => typeof Reflect.get(value, name) === 'function');

export const either = (first: Rule, second: Rule): Rule => [
  `${first[0]}, or ${second[0]}`,
  (value: unknown): boolean => first[1](value) || second[1](value),
];

export const misuse = (message: string): TypeError => new TypeError(`babel-plugin-aspects: ${message}`);

export function checkOptions(aspect: string, options: unknown, rules: Record<string, Rule>): void {
  if (typeof options !== 'object' || !options || Array.isArray(options) || 'addInitializer' in options) {
    throw misuse(`${aspect} takes an object of options. As a decorator it has to be called: @${aspect}(...).`);
  }
  const known = Object.keys(rules);
  for (const [key, value] of Object.entries(options)) {
    if (!known.includes(key)) throw misuse(`${aspect} has no option "${key}". It takes ${known.join(', ')}.`);
    if (value !== undefined && !rules[key][1](value)) {
      throw misuse(`"${key}" of ${aspect} must be ${rules[key][0]}.`);
    }
  }
}
