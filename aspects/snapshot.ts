// A copy of any value that is safe to log: small, free of cycles and secrets, and on one line.
export type IsSecret = (name: string) => boolean;

export const REDACTED = '[redacted]';

const MOST_DEPTH = 5;
const MOST_ITEMS = 30;
const MOST_TEXT = 500;
/** Roughly the characters of one whole snapshot. */
const BUDGET = 6000;

/** Control characters, and those that end a line or turn the text's direction in a viewer. */
// eslint-disable-next-line no-control-regex
const UNSAFE = /[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g;

export function oneLine(text: string): string {
  const kept = text.slice(0, MOST_TEXT).replace(UNSAFE, (character) => {
    return character === '\n' ? '\\n' : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
  return text.length > MOST_TEXT ? `${kept}... (${text.length} characters)` : kept;
}

const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

function first<Item>(items: Iterable<Item>): Item[] {
  const taken: Item[] = [];
  const iterator = items[Symbol.iterator]();
  for (let step = iterator.next(); !step.done && taken.length < MOST_ITEMS; step = iterator.next())
    taken.push(step.value);
  return taken;
}

export function snapshot(root: unknown, isSecret: IsSecret): unknown {
  const ancestors: object[] = [];
  let budget = BUDGET;

  function text(value: string): string {
    const safe = oneLine(value);
    budget -= safe.length;
    return safe;
  }

  function list(items: unknown[], size: number): unknown[] {
    const copies: unknown[] = [];
    while (copies.length < items.length && budget > 0) copies.push(copy(() => items[copies.length]));
    return size > copies.length ? [...copies, `[${size - copies.length} more]`] : copies;
  }

  function record(keys: unknown[], size: number, read: (key: unknown) => unknown): object {
    const entries: [string, unknown][] = [];
    for (const key of keys.slice(0, MOST_ITEMS)) {
      if (budget <= 0) break;
      const name = typeof key === 'object' && key ? `[key ${entries.length}]` : String(key);
      entries.push([text(name), isSecret(name) ? REDACTED : copy(() => read(key))]);
    }
    if (size > entries.length) entries.push(['...', `[${size - entries.length} more]`]);
    return Object.fromEntries(entries);
  }

  function copyObject(value: object): unknown {
    if (ArrayBuffer.isView(value) || tagOf(value) === 'ArrayBuffer')
      return `[${(value as ArrayBuffer).byteLength} bytes]`;
    if (Array.isArray(value)) return list(value.slice(0, MOST_ITEMS), value.length);
    const tag = tagOf(value);
    if (tag === 'Set') return list(first(value as Set<unknown>), (value as Set<unknown>).size);
    if (tag === 'Map') {
      const map = value as Map<unknown, unknown>;
      return record(first(map.keys()), map.size, (key) => map.get(key));
    }
    if (tag === 'RegExp') return text(String(value));
    if (tag === 'Promise') return '[promise]';
    const fields = value as Record<string, unknown>;
    let keys = Object.keys(value);
    if (tag === 'Error' || value instanceof Error) {
      keys = Array.from(new Set(['name', 'message', 'stack', ...keys, ...('cause' in value ? ['cause'] : [])]));
    } else if (typeof fields.toJSON === 'function') {
      // A class may use it to keep its own secrets.
      const json: unknown = fields.toJSON();
      if (json !== value) return copy(() => json);
    }
    return record(keys, keys.length, (key) => fields[key as string]);
  }

  function copy(read: () => unknown): unknown {
    const depth = ancestors.length;
    budget -= 8;
    try {
      const value = read();
      if (typeof value === 'function') return '[function]';
      if (typeof value === 'string' || typeof value === 'bigint' || typeof value === 'symbol')
        return text(String(value));
      if (typeof value !== 'object' || !value) return value;
      if (ancestors.includes(value)) return '[circular]';
      if (depth > MOST_DEPTH) return '[object]';
      ancestors.push(value);
      return copyObject(value);
    } catch {
      return '[unreadable]';
    } finally {
      ancestors.length = depth;
    }
  }

  return copy(() => root);
}
