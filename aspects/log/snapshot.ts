// A copy of any value that is safe to log: small, free of cycles and secrets, and on one line.
import { isPlainObject, showsMethods as hasMethods } from '../common/inspect.js';
import { type IsSecret, namesSecret } from './secret-names.js';
import { isQuerySecret } from './secrets-in-text.js';
import { splitStack } from './stack.js';
import { exchangeIn, isFromAxios, isService, isWork, tagOf, typeOf } from './summary.js';
import { MOST_TEXT, REDACTED, safeText } from './text.js';

type Fields = Record<string, unknown>;
/** Reading is put off, so that a getter runs only if its value is to be shown, and may throw. */
type Entry = [key: unknown, read: () => unknown];

const MOST_DEPTH = 5;
const MOST_ITEMS = 30;
const MOST_HEADING = 100;
/** Roughly the characters of one whole snapshot. */
const BUDGET = 6000;

/** An error's fields that are not enumerable. The last two are a SuppressedError's. */
const REASONS = ['cause', 'errors', 'error', 'suppressed'];
const COLLECTIONS = ['Map', 'Headers', 'URLSearchParams', 'FormData'];
/** AWS writes them with capitals. */
const PAIR_NAMES = ['name', 'key', 'Name', 'Key'];
const BINDINGS = ['bindings', 'params', 'parameters', 'values'];

function first<Item>(items: Iterable<Item>, most: number): Item[] {
  const taken: Item[] = [];
  const iterator = items[Symbol.iterator]();
  for (let step = iterator.next(); !step.done && taken.length < most; step = iterator.next()) taken.push(step.value);
  return taken;
}

/** The keys of an object that hold a secret because of what stands beside them. */
function secretsByContext(fields: Fields, keys: string[], isSecret: IsSecret): string[] {
  const has = (key: string): boolean => keys.includes(key);
  // `{ name: 'Authorization', value: '...' }`
  const values = ['value', 'Value'].filter(has);
  const isPair = values.length && PAIR_NAMES.some((key) => has(key) && namesSecret(fields[key], isSecret));
  if (isPair) return values;
  // A JSON Web Key.
  if (has('kty')) return ['k', 'd', 'p', 'q', 'dp', 'dq', 'qi'];
  // The values that are bound to a statement have no names to go by.
  const hasText = (key: string): boolean => has(key) && typeof fields[key] === 'string';
  if (hasText('sql')) return [...BINDINGS, 'args', 'bind', 'replacements'];
  // These may as well be a search and its options, so only a list counts.
  return hasText('query') || hasText('text') ? BINDINGS.filter((key) => has(key) && Array.isArray(fields[key])) : [];
}

export class Snapshot {
  private readonly ancestors: object[] = [];
  private budget = BUDGET;

  /**
   * @param known Secrets to hide wherever they stand.
   * @param onHidden Hears of each value that is hidden for its name.
   */
  constructor(
    private readonly isSecret: IsSecret,
    private readonly known: readonly string[] = [],
    private readonly onHidden?: (read: () => unknown) => void,
  ) {}

  of(value: unknown): unknown {
    return this.copy(() => value);
  }

  /** A call's parameters, which are not to be taken for an object of some kind by their names. */
  ofParameters(parameters: Fields, hidden: string[]): object {
    const keys = Object.keys(parameters);
    this.ancestors.push(parameters);
    return this.fields(parameters, keys, [...hidden, ...secretsByContext(parameters, keys, this.isSecret)]);
  }

  private copy(read: () => unknown): unknown {
    const { ancestors } = this;
    const depth = ancestors.length;
    this.budget -= 8;
    try {
      const value = read();
      if (typeof value === 'function') return '[function]';
      if (typeof value === 'string' || typeof value === 'bigint' || typeof value === 'symbol') {
        return this.text(String(value));
      }
      if (typeof value !== 'object' || !value) return value;
      if (ancestors.includes(value)) return '[circular]';
      if (depth > MOST_DEPTH) return '[object]';
      ancestors.push(value);
      return this.object(value as Fields);
    } catch {
      return '[unreadable]';
    } finally {
      ancestors.length = depth;
    }
  }

  private object(value: Fields): unknown {
    if (Array.isArray(value)) return this.list(value.slice(0, MOST_ITEMS), value.length);
    const tag = tagOf(value);
    if (ArrayBuffer.isView(value) || tag === 'ArrayBuffer') return `[${value.byteLength} bytes]`;
    if (tag === 'Set') return this.list(first(value as never, MOST_ITEMS), value.size as number);
    if (COLLECTIONS.includes(tag)) return this.collection(value as never, tag === 'URLSearchParams');
    if (tag === 'RegExp' || tag === 'String') return this.text(String(value));
    if (tag === 'Promise') return '[promise]';
    if (tag === 'Error' || value instanceof Error) return this.error(value);

    const exchange = exchangeIn(value);
    if (exchange) return this.fields(isPlainObject(value) ? { ...exchange } : { type: typeOf(value), ...exchange });
    if (isWork(value)) return this.text(`[${typeOf(value)}]`);
    if (hasMethods(value, 'toJSON')) {
      // A class may use it to keep its own secrets. A model that has one is data, though it emits events.
      const json = (value.toJSON as () => unknown)();
      if (json !== value) return this.of(json);
    }
    if (isService(value)) return this.text(`[${typeOf(value)}]`);
    const keys = Object.keys(value);
    return this.fields(value, keys, secretsByContext(value, keys, this.isSecret));
  }

  private error(error: Fields): object {
    const { name, message, stack } = error;
    // An axios error holds the whole request and response.
    const exchange = isFromAxios(error) && exchangeIn(error);
    const own = exchange ? ['code'] : Object.keys(error).filter((key) => key !== 'stack');
    const keys = Array.from(new Set([...own, ...REASONS.filter((key) => key in error)]));
    return {
      ...this.fields({ name, message, ...exchange }),
      stack: typeof stack === 'string' ? this.stack(stack, message) : undefined,
      ...this.fields(error, keys, secretsByContext(error, keys, this.isSecret)),
    };
  }

  private stack(stack: string, message: unknown): string {
    const [heading, frames] = splitStack(stack, message);
    // An error may have many reasons, whose frames should leave room for all their messages.
    const isListed = this.ancestors.some(Array.isArray);
    return this.text(heading, MOST_HEADING) + this.text(frames, isListed ? MOST_TEXT / 4 : MOST_TEXT);
  }

  private collection(collection: { size?: number; entries(): Iterable<[unknown, unknown]> }, isQuery: boolean): object {
    // Only some of them know their size.
    const pairs = first(collection.entries(), collection.size === undefined ? MOST_ITEMS * 10 : MOST_ITEMS);
    const entries = pairs.map(([key, value]): Entry => [key, () => value]);
    const hidden = isQuery ? pairs.map(([key]) => String(key)).filter(isQuerySecret) : [];
    return this.record(entries, collection.size ?? entries.length, hidden);
  }

  private list(items: unknown[], size: number): unknown[] {
    const copies: unknown[] = [];
    for (let index = 0; index < items.length && this.budget > 0; index++) {
      const read = (): unknown => items[index];
      copies.push(namesSecret(items[index - 1], this.isSecret) ? this.hide(read) : this.copy(read));
    }
    return size > copies.length ? [...copies, `[${size - copies.length} more]`] : copies;
  }

  private fields(fields: Fields, keys = Object.keys(fields), hidden: string[] = []): object {
    const entries = keys.slice(0, MOST_ITEMS).map((key): Entry => [key, () => fields[key]]);
    return this.record(entries, keys.length, hidden);
  }

  private record(entries: Entry[], size: number, hidden: string[]): object {
    const copies: [string, unknown][] = [];
    for (const [key, read] of entries.slice(0, MOST_ITEMS)) {
      if (this.budget <= 0) break;
      const name = typeof key === 'object' && key ? `[key ${copies.length}]` : String(key);
      // A name that is too long to read may be a secret's.
      const isHidden = name.length > MOST_TEXT || hidden.includes(name) || this.isSecret(name);
      copies.push([this.text(name), isHidden ? this.hide(read) : this.copy(read)]);
    }
    if (size > copies.length) copies.push(['...', `[${size - copies.length} more]`]);
    return Object.fromEntries(copies);
  }

  private hide(read: () => unknown): string {
    this.onHidden?.(read);
    this.budget -= REDACTED.length;
    return REDACTED;
  }

  private text(value: string, most?: number): string {
    const safe = safeText(value, this.isSecret, this.known, most);
    this.budget -= safe.length;
    return safe;
  }
}
