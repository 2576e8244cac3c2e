// A copy of any value that is safe to log: small, free of cycles and secrets, and on one line.
import { descriptorOf, isObject, isPlainObject, peek } from '../common/inspect.js';
import {
  askPlatform,
  baseClassOf,
  classNameOf,
  GETTER,
  hasPlatformMethod,
  itemsOf,
  look,
  platformPrototypeOf,
  stackOf,
  tagOf,
} from '../common/look.js';
import { isHarmlessKey } from './keys.js';
import { MOST_TEXT, REDACTED, safeText } from './safe-text.js';
import { type IsSecret, namesSecret } from './secret-names.js';
import { isStatement, secretsByContext } from './secrets-by-context.js';
import { isQuerySecret } from './secrets-in-text.js';
import { exchangeIn, isFromAxios, isOnlyData, isService, isWork } from './summary.js';

type Entry = [key: unknown, value: unknown];

const MOST_DEPTH = 5;
const MOST_ITEMS = 30;
const MOST_HEADING = 100;
/** Roughly the characters of one whole snapshot. */
const BUDGET = 6000;

/** An error's fields that are not enumerable. The last two are a SuppressedError's. */
const REASONS = ['cause', 'errors', 'error', 'suppressed'];
const COLLECTIONS = ['Map', 'Set', 'Headers', 'URLSearchParams', 'FormData'];
/** Taken once, because a test may replace them in order to count its own code's calls. */
const ENTRIES: Record<string, unknown> = { Map: Map.prototype.entries, Set: Set.prototype.entries };
const FRAME = '\n    at ';

const entriesOf = (fields: object, keys: string[]): Entry[] =>
  keys.slice(0, MOST_ITEMS).map((key) => [key, look(fields, key)]);

export class Snapshot {
  private readonly ancestors: object[] = [];
  private budget = BUDGET;
  /** The values that were left out for their names or their context. */
  readonly hidden: unknown[] = [];

  /**
   * @param known Secrets to hide wherever they stand.
   * @param hidesText There is a secret that could not be read, so any text may be quoting it.
   */
  constructor(
    private readonly isSecret: IsSecret,
    private readonly known: readonly string[] = [],
    private readonly hidesText = false,
    private readonly isOfThrown = false,
  ) {}

  of(value: unknown): unknown {
    this.budget -= 8;
    if (value === GETTER) return '[Getter]';
    if (typeof value === 'function') return '[function]';
    if (typeof value === 'string' || typeof value === 'bigint' || typeof value === 'symbol') {
      return this.hidesText ? REDACTED : this.text(value.toString());
    }
    if (!isObject(value)) return value;
    if (this.ancestors.includes(value)) return '[circular]';
    if (this.ancestors.length > MOST_DEPTH) return '[object]';
    this.ancestors.push(value);
    try {
      return this.object(value);
    } catch {
      return '[unreadable]';
    } finally {
      this.ancestors.pop();
    }
  }

  /** A call's parameters, which are not to be taken for an object of some kind by their names. */
  ofParameters(parameters: object, hidden: string[]): object {
    this.ancestors.push(parameters);
    return this.fields(parameters, Object.keys(parameters), hidden);
  }

  private object(value: object): unknown {
    if (Array.isArray(value)) return this.list(itemsOf(value, MOST_ITEMS), peek(value, 'length') as number);
    if (isPlainObject(value)) {
      const keys = Object.keys(value);
      const entries = entriesOf(value, keys);
      if (isOnlyData(value, entries))
        return this.record(entries, keys.length, secretsByContext(value, keys, this.isSecret));
    }
    const tag = tagOf(value);
    if (ArrayBuffer.isView(value) || tag === 'ArrayBuffer') {
      return `[${askPlatform(platformPrototypeOf(value) ?? Uint8Array.prototype, 'byteLength', value)} bytes]`;
    }
    if (COLLECTIONS.includes(tag)) return this.collection(value, tag);
    if (tag === 'Promise') return '[promise]';
    const base = isPlainObject(value) ? '' : baseClassOf(value);
    if (base === 'Error') return this.error(value);
    if (base === 'String') return this.of(String.prototype.valueOf.call(value));
    if (base === 'RegExp') {
      return this.of(
        `/${askPlatform(RegExp.prototype, 'source', value)}/${askPlatform(RegExp.prototype, 'flags', value)}`,
      );
    }

    const exchange = exchangeIn(value);
    if (exchange) return this.record(base ? [['type', classNameOf(value)], ...exchange] : exchange);
    // A class may use `toJSON` to keep its own secrets. A model that has one is data, though it emits events.
    const toJSON = look(value, 'toJSON');
    if (isWork(value) || toJSON === GETTER) return this.summary(value);
    const json = typeof toJSON === 'function' ? toJSON.call(value) : value;
    if (json !== value) return this.of(json);
    return isService(value) ? this.summary(value) : this.fields(value, Object.keys(value));
  }

  private summary(value: object): string {
    return this.text(`[${classNameOf(value)}]`);
  }

  private error(error: object): object {
    const [name, message] = [look(error, 'name'), look(error, 'message')];
    // V8 fixes a stack's heading when it is first read, and an error with no message may still be under construction.
    const stack = message === '' && !this.isOfThrown ? undefined : stackOf(error);
    // An axios error holds the whole request and response.
    const exchange = isFromAxios(error) && exchangeIn(error);
    const own = exchange ? ['code'] : Object.keys(error).filter((key) => key !== 'stack');
    const keys = Array.from(new Set([...own, ...REASONS.filter((key) => descriptorOf(error, key))]));
    return {
      ...this.record([['name', name], ['message', message], ...(exchange || [])]),
      ...(this.hidesText && { name: classNameOf(error) }),
      stack: typeof stack === 'string' ? this.stack(stack, message) : stack === GETTER ? this.of(stack) : undefined,
      ...this.fields(error, keys),
    };
  }

  /** Cuts the heading and the frames apart, so that a long message cannot crowd the frames out. */
  private stack(stack: string, message: unknown): string {
    // A message may quote another error's frames. It may also have been made longer since the stack was taken.
    const afterMessage = stack.indexOf(FRAME, typeof message === 'string' ? message.length : 0);
    // Firefox and Safari write no heading.
    const start = afterMessage >= 0 ? afterMessage : Math.max(stack.indexOf(FRAME), 0);
    if (this.hidesText && !start) return REDACTED;
    const heading = this.hidesText ? REDACTED : this.text(stack.slice(0, start), MOST_HEADING);
    // An error may have many reasons, whose frames should leave room for all their messages.
    return heading + this.text(stack.slice(start), this.ancestors.some(Array.isArray) ? MOST_TEXT / 4 : MOST_TEXT);
  }

  private collection(collection: object, tag: string): unknown {
    const size = look(collection, 'size') ?? 0;
    // A proxy, a polyfill or a subclass such as immer's draft has entries that only its own code can list.
    if (typeof size !== 'number' || !hasPlatformMethod(collection, 'entries')) return this.summary(collection);
    const pairs: Entry[] = [];
    const entries = ((ENTRIES[tag] ?? peek(collection, 'entries')) as () => Iterable<Entry>).call(collection);
    // Only some of them know their size.
    for (const pair of entries) if (pairs.push(pair) === MOST_ITEMS * (size ? 1 : 10)) break;
    const keys = pairs.map(([key]) => key);
    if (tag === 'Set') return this.list(keys, size);
    const hidden = tag === 'URLSearchParams' ? keys.map(String).filter(isQuerySecret) : [];
    return this.record(pairs.slice(0, MOST_ITEMS), size || pairs.length, hidden);
  }

  private list(items: unknown[], size: number): unknown[] {
    const copies: unknown[] = [];
    // `[text, values]`, or the items of a rest parameter.
    const startsWithSql = isStatement(items[0]);
    for (let index = 0; index < items.length && this.budget > 0; index++) {
      const item = items[index];
      const isHidden =
        index > 0 && ((startsWithSql && !isStatement(item)) || namesSecret(items[index - 1], this.isSecret));
      copies.push(isHidden ? this.hide(item) : this.of(item));
    }
    return size > copies.length ? [...copies, `[${size - copies.length} more]`] : copies;
  }

  private fields(fields: object, keys: string[], hidden: string[] = []): object {
    return this.record(
      entriesOf(fields, keys),
      keys.length,
      hidden.concat(secretsByContext(fields, keys, this.isSecret)),
    );
  }

  private record(entries: Entry[], size = entries.length, hidden: string[] = []): object {
    const copy: Record<string, unknown> = {};
    let count = 0;
    for (; count < entries.length && this.budget > 0; count++) {
      const { 0: key, 1: value } = entries[count];
      const name = typeof key === 'string' ? key : isObject(key) ? `[key ${count}]` : String(key);
      const isHarmless = !this.known.length && isHarmlessKey(name, this.isSecret);
      const label = isHarmless ? name : safeText(name, this.isSecret, this.known);
      this.budget -= label.length;
      // A name that is too long to read may be a secret's.
      const isHidden = hidden.includes(name) || name.length > MOST_TEXT || (!isHarmless && this.isSecret(name));
      // Assigning an inherited name, such as `__proto__`, could run a setter.
      if (label in copy) Object.defineProperty(copy, label, { writable: true, enumerable: true, configurable: true });
      copy[label] = isHidden ? this.hide(value) : this.of(value);
    }
    if (size > count) copy['...'] = `[${size - count} more]`;
    return copy;
  }

  private hide(value: unknown): string {
    this.hidden.push(value);
    this.budget -= REDACTED.length;
    return REDACTED;
  }

  private text(value: string, most?: number): string {
    const safe = safeText(value, this.isSecret, this.known, most);
    this.budget -= safe.length;
    return safe;
  }
}
