import { misuse } from '../errors.js';
import { isFunction, isObject, kindOf } from '../values.js';
import { checkObject, readOptions, type WrapOptions, type WrapSettings } from './options.js';
import { Scope } from './scope.js';
import { standInFor } from './stand-in.js';

/**
 * An object that is made and wrapped when `value` is first read.
 *
 * @example
 * const mailer: Lazy<Mailer> = wrapLazy(() => new Mailer(), { aspects: [Audit] });
 */
export interface Lazy<Type> {
  readonly value: Type;
}

function wrapChecked(object: unknown, settings: WrapSettings): object {
  checkObject(object, settings);
  return standInFor(object, new Scope(settings));
}

function lazy(factory: () => unknown, settings: WrapSettings): Lazy<object> {
  let made: object | undefined;
  return {
    get value() {
      return (made ??= wrapChecked(factory(), settings));
    },
  };
}

/**
 * Returns a proxy of an object that runs the aspects, and leaves the object alone. It needs no Babel.
 *
 * @example
 * const prices = wrap(new Map(), { aspects: [Audit], contract: ['set', 'delete'] });
 */
export function wrap<Type extends object>(object: Type, options: WrapOptions<NoInfer<Type>>): Type {
  return wrapChecked(object, readOptions(options, 'wrap')) as Type;
}

/**
 * Like `wrap`, for an object that is made when `value` is first read.
 *
 * @example
 * const mailer = wrapLazy(() => new Mailer(), { aspects: [Audit] });
 * mailer.value.send(message);
 */
export function wrapLazy<Type extends object>(factory: () => Type, options: WrapOptions<NoInfer<Type>>): Lazy<Type> {
  if (!isFunction(factory))
    throw misuse(`wrapLazy needs a function that makes the object, but got ${kindOf(factory)}.`);
  return lazy(factory, readOptions(options, 'wrapLazy')) as Lazy<Type>;
}

type Made<Entry> = Entry extends () => infer Type ? Type : NonNullable<Entry>;
type Wrapped<Entry> = Entry extends () => infer Type ? Lazy<Type> : NonNullable<Entry>;

/**
 * Wraps each entry, and leaves out `null` and `undefined`. A function is taken for a factory, as by `wrapLazy`.
 *
 * @example
 * const senders = wrapMany([emailSender, smsSender], { aspects: [Audit] });
 */
export function wrapMany<Entry extends object | null | undefined>(
  entries: Iterable<Entry>,
  options: WrapOptions<NoInfer<Made<Entry>>>,
): Wrapped<Entry>[] {
  if (!isObject(entries) || !isFunction(entries[Symbol.iterator])) {
    throw misuse(`wrapMany needs an array or other iterable, but got ${kindOf(entries)}.`);
  }
  const settings = readOptions(options, 'wrapMany');
  const wrapped: object[] = [];
  Array.from(entries).forEach((entry, index) => {
    if (entry === null || entry === undefined) return;
    const own = { ...settings, place: `wrapMany, at entry ${index},` };
    wrapped.push(isFunction(entry) ? lazy(entry, own) : wrapChecked(entry, own));
  });
  return wrapped as Wrapped<Entry>[];
}
