import { misuse } from './errors.js';
import { shared } from './shared.js';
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
  prepare?: Hooks;
  exempts?: undefined;
}

/** What `without` leaves: the sources of the aspects to drop, or none for all. */
export interface Exemption {
  name: string;
  exempts: object[];
}

/** What one of our decorators leaves on a class or member. */
export type Mark = Advice | Exemption;

export const MARK = /* @__PURE__ */ Symbol.for('babel-plugin-aspects.mark');

export const markOf = (value: unknown): Mark | undefined =>
  isFunction(value) ? (value as { [MARK]?: Mark })[MARK] : undefined;

/** The context of a 2023-11 decorator. Legacy decorators have a key, or nothing, in its place. */
export const contextOf = (args: unknown[]): DecoratorContext | undefined =>
  isObject(args[1]) ? (args[1] as DecoratorContext) : undefined;

/** Woven code reads the mark straight off a decorator, so this runs only inside a composed one, or in error. */
function apply(mark: Mark, args: unknown[]): void {
  if ((!mark.exempts && !mark.enabled) || shared().receive?.(mark, args)) return;
  const [target, key, descriptor] = args;
  const context = contextOf(args);
  if (!context && key === undefined && !isFunction(target)) {
    throw misuse(`${mark.name} was called, not applied. Aspects take no options; a factory is used as @Factory().`);
  }
  const place = String(context ? context.name : (key ?? (target as () => void).name));
  const isField = context ? context.kind === 'field' : isObject(descriptor) && 'initializer' in descriptor;
  throw misuse(
    typeof descriptor === 'number'
      ? `${mark.name} is on a parameter of ${place}. Move it to the method.`
      : `${mark.name} is on ${place}, which was not woven. ` +
          (isField ? 'A plain field cannot be: give it a function, or make it an accessor. Otherwise add' : 'Add') +
          ' babel-plugin-aspects/preset to the Babel config of its file, and check the "ignore" option.',
  );
}

export function decoratorFor(mark: Mark): object {
  const decorator = (...args: unknown[]): unknown => (args.length ? apply(mark, args) : decorator);
  return Object.defineProperties(decorator, { name: { value: mark.name }, [MARK]: { value: mark } });
}
