// The list of values that stands for a call's arguments.
import { type Call, type Member, warnOnce } from '../../runtime/index.js';
import { type Dictionary, Reentry } from '../support.js';

export type KeyFunction = (parameters: Dictionary, call: Call) => unknown;
export type KeysOf = (call: Call) => unknown[];

export const reentry = /* @__PURE__ */ new Reentry();

/** What `JSON.stringify` and `await` look for on any object. */
const PROBES = ['toJSON', 'then'];
/** What is looked for on the way to a string or a number. */
const CONVERSIONS: PropertyKey[] = [Symbol.toPrimitive, 'toString'];

function allParameters({ member, parameters, arguments: given }: Call): unknown[] {
  const keys: unknown[] = [];
  for (const name in parameters) {
    // The array of a rest parameter is new on every call.
    if (name === member.restParameter) keys.push(parameters[name].length, ...parameters[name]);
    else keys.push(parameters[name]);
  }
  return given ? keys.concat(Array.from(given)) : keys;
}

/** Notes what a `key` reads that is not there. `(user) => user.id` reads `id`, and gives all users one key. */
class Watcher implements ProxyHandler<Dictionary> {
  missing: string | undefined;
  /** What comes of `String(id)` may be hashed or escaped, and so cannot be told by its text. */
  isConverted = false;
  /** A key that lists the parameters, as a hashing library does, may well probe for other names too. */
  isGeneric = false;
  /** The parameters that were read. */
  readonly values: unknown[] = [];

  constructor(private readonly isWrapped: boolean) {}

  get(parameters: Dictionary, name: string | symbol): unknown {
    if (CONVERSIONS.includes(name)) this.isConverted = true;
    if (typeof name === 'string' && !(name in parameters) && !PROBES.includes(name)) {
      const isLeftOut = this.isWrapped && /^arg\d+$/.test(name);
      if (isLeftOut) this.values.push(undefined);
      else this.missing ??= name;
    } else if (Object.keys(parameters).includes(name as string)) this.values.push(parameters[name as string]);
    return Reflect.get(parameters, name);
  }

  ownKeys(parameters: Dictionary): (string | symbol)[] {
    this.isGeneric = true;
    return Reflect.ownKeys(parameters);
  }

  /** Whether an `undefined` in the key comes from a name that was looked for in a copy or inside a parameter. */
  get hasReadOnlyDefined(): boolean {
    return this.values.length > 0 && !this.values.includes(undefined);
  }
}

const printsObject = (key: unknown): boolean => typeof key === 'string' && /\[object object]/i.test(key);

/** It may be a misspelt field, or an optional one that is meant to be compared as it is. So the key stays in use. */
function warnOfNoKey(member: Member): void {
  const cure = 'Check the names that it reads, or end it with "?? null" if that is meant.';
  warnOnce(
    member,
    'no key of Memoize',
    `"key" of Memoize gave undefined, and all such calls share one result. ${cure}`,
  );
}

function chosenKeys(member: Member, key: KeyFunction, isWrapped: boolean, call: Call): unknown[] {
  const watcher = new Watcher(isWrapped);
  const watched = new Proxy(call.parameters, watcher);
  let chosen: unknown;
  try {
    chosen = reentry.run(() => key(watched, call));
  } catch (error) {
    if (watcher.missing === undefined) throw error;
    watcher.isGeneric = false;
  }
  const items = Array.isArray(chosen) ? chosen : [chosen];
  const hasHole = items.includes(undefined) && watcher.hasReadOnlyDefined;

  let fault: string;
  if (watcher.missing !== undefined && !watcher.isGeneric) fault = `reads "${watcher.missing}", which is no parameter`;
  else if (items.includes(watched)) fault = 'returns the object that holds the parameters';
  else if (watcher.isConverted && !watcher.isGeneric) fault = 'prints an object, the one that holds the parameters';
  else if (items.some(printsObject)) fault = 'prints an object as "[object Object]"';
  else if (hasHole && watcher.isGeneric) fault = 'copies the parameters and gives undefined, which none of them is';
  else {
    if (hasHole && chosen === undefined) warnOfNoKey(member);
    return [items === chosen ? 'items' : 'value', ...items];
  }

  const names = Object.keys(call.parameters).join(', ');
  const cure = `It gets them in one object, so write key: ({ ${names} }) => ...`;
  warnOnce(member, 'key of Memoize', `"key" of Memoize ${fault}, so all parameters are compared. ${cure}`);
  // The rest of the key may tell calls apart by something else, such as their tenant.
  const usable = items.filter((item) => item !== watched);
  return ['all', usable.length, ...usable, ...allParameters(call)];
}

export const keysFor = (member: Member, key: KeyFunction | undefined, isWrapped: boolean): KeysOf =>
  key ? (call) => chosenKeys(member, key, isWrapped, call) : allParameters;
