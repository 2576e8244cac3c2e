import { misuse } from './errors.js';
import { SHARED, shared } from './shared.js';
import type { Hooks } from './types.js';
import { isFunction, isObject } from './values.js';

/** An aspect, checked and ready to attach. */
export interface Advice {
  /** The user's object or class. Two advices with one source are the same aspect. */
  source: object;
  /** What `aspectsOf` shows. */
  aspect: object;
  name: string;
  order: number;
  timed: boolean;
  enabled: boolean;
  hooks: Hooks;
  /** Runs before any entry hook, and stops the call if it throws. */
  prepare?: Pick<Advice, 'hooks'>;
  exempts?: undefined;
}

/** What `without` leaves: the sources of the aspects to drop, or none for all. */
export interface Exemption {
  name: string;
  exempts: object[];
  enabled?: undefined;
}

/** What one of our decorators leaves on a class or member. */
export type Mark = Advice | Exemption;

export const markOf = (value: unknown): Mark | undefined => (value as { [SHARED]?: Mark } | undefined)?.[SHARED];

/** The context of a 2023-11 decorator. Legacy decorators have a key, or nothing, in its place. */
export const contextOf = (args: unknown[]): DecoratorContext | undefined =>
  isObject(args[1]) ? (args[1] as DecoratorContext) : undefined;

/** Woven code reads the mark straight off a decorator, so this runs only inside a composed one, or in error. */
function apply(mark: Mark, args: unknown[]): void {
  if (mark.enabled === false || shared().receive?.(mark, args)) return;
  const [target, key, descriptor] = args;
  const context = contextOf(args);
  if (!key && !isFunction(target)) throw misuse(`${mark.name} takes no options.`);
  const place = String(context ? context.name : (key ?? (target as () => void).name));
  const isField = context ? context.kind === 'field' : 'initializer' in Object(descriptor);
  throw misuse(
    `${mark.name} is on ` +
      (typeof descriptor === 'number'
        ? `a parameter of ${place}. Move it to the method.`
        : `${place}, which was not woven. ${isField ? 'Make a plain field an accessor. ' : ''}` +
          'Add babel-plugin-aspects/preset to Babel, or check "ignore".'),
  );
}

export function decoratorFor(mark: Mark): object {
  const decorator = (...args: unknown[]): unknown => (args.length ? apply(mark, args) : decorator);
  return Object.defineProperties(decorator, { name: { value: mark.name }, [SHARED]: { value: mark } });
}
