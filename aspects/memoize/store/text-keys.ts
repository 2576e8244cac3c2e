// A store is keyed by strings. Two lists of keys get the same string only if they hold the same data.
import type { Member } from '../../../runtime/index.js';
import { isPlainObject } from '../../common/inspect.js';
import { labelOf } from '../../common/members.js';

/** Also the end of a cycle. */
const MOST_DEPTH = 20;

function encodeFields(value: object, depth: number): string | undefined {
  const fields: string[] = [];
  // In their own order, which matters to some readers: `{ a: 1, b: 1 }` may say what to sort by first.
  for (const key of Reflect.ownKeys(value)) {
    const descriptor = Object.getOwnPropertyDescriptor(value, key)!;
    const field = typeof key === 'string' && 'value' in descriptor ? encode(descriptor.value, depth + 1) : undefined;
    if (field === undefined) return undefined;
    fields.push(`${JSON.stringify(key)}:${field}`);
  }
  return fields.join(',');
}

function encodeItems(items: unknown[], depth: number): string | undefined {
  const encoded: string[] = [];
  for (const item of items) {
    const each = encode(item, depth + 1);
    if (each === undefined) return undefined;
    encoded.push(each);
  }
  return encoded.join(',');
}

function encodeObject(value: object, depth: number): string | undefined {
  if (Object.prototype.toString.call(value) === '[object Date]') return `Date(${(value as Date).getTime()})`;
  // Only `length` may be there besides the items.
  if (Array.isArray(value) && Reflect.ownKeys(value).length === value.length + 1) {
    const items = encodeItems(value, depth);
    return items === undefined ? undefined : `[${items}]`;
  }
  const fields = isPlainObject(value) ? encodeFields(value, depth) : undefined;
  return fields === undefined ? undefined : `{${fields}}`;
}

function encode(value: unknown, depth: number): string | undefined {
  switch (typeof value) {
    case 'string':
      return JSON.stringify(value);
    case 'bigint':
      return `${value}n`;
    case 'number':
      return Object.is(value, -0) ? '-0' : String(value);
    case 'boolean':
    case 'undefined':
      return String(value);
    case 'object':
      if (!value) return 'null';
      return depth > MOST_DEPTH ? undefined : encodeObject(value, depth);
    default:
      return undefined;
  }
}

/** Nothing, if a key is more than its data: a function, a symbol, or an instance, which may have private state. */
export function toStoreKey(keys: unknown[]): string | undefined {
  try {
    return encodeItems(keys, 0);
  } catch {
    return undefined;
  }
}

export const prefixFor = (scope: string, member: Member): string =>
  `${JSON.stringify(scope)}:${member.static ? 'static ' : ''}${JSON.stringify(labelOf(member))}:`;

/** 64 bits of FNV-1a. It only has to tell a program's own classes and members apart. */
export function hashOf(text: string): string {
  let [high, low] = [0xcbf29ce4, 0x84222325];
  for (let index = 0; index < text.length; index++) {
    low = (low ^ text.charCodeAt(index)) >>> 0;
    // The prime is 2 ** 40 + 435.
    const product = low * 435;
    high = (high * 435 + (low << 8) + Math.floor(product / 2 ** 32)) >>> 0;
    low = product >>> 0;
  }
  return `${high.toString(36)}-${low.toString(36)}`;
}

let issued = 0;
let processId: string | undefined;

const randomText = (): string => Math.random().toString(36).slice(2);

/** Unlike any other, in any process that shares the store. */
export function uniqueId(): string {
  processId ??= Date.now().toString(36) + randomText() + randomText();
  return `${processId}.${++issued}`;
}
