// The list of values that stands for a call's arguments.
import { type Call, type Member, warnOnce } from '../../runtime/index.js';
import type { Dictionary } from '../common/members.js';
import { Reentry } from '../common/reentry.js';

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
  private hasReadDefined = false;
  private hasReadUndefined = false;

  /** From `firstUnnamed` on, a wrapped method's arguments are `arg0`, `arg1`, ..., and there only if they were given. */
  constructor(private readonly firstUnnamed: number) {}

  get(parameters: Dictionary, name: string | symbol): unknown {
    if (CONVERSIONS.includes(name)) this.isConverted = true;
    if (typeof name === 'string' && !(name in parameters) && !PROBES.includes(name)) {
      const isLeftOut = /^arg\d+$/.test(name) && Number(name.slice('arg'.length)) >= this.firstUnnamed;
      if (isLeftOut) this.hasReadUndefined = true;
      else this.missing ??= name;
    } else if (Object.prototype.propertyIsEnumerable.call(parameters, name)) {
      if (parameters[name as string] === undefined) this.hasReadUndefined = true;
      else this.hasReadDefined = true;
    }
    return Reflect.get(parameters, name);
  }

  ownKeys(parameters: Dictionary): (string | symbol)[] {
    this.isGeneric = true;
    return Reflect.ownKeys(parameters);
  }

  /** Whether an `undefined` in the key comes from a name that was looked for in a copy or inside a parameter. */
  get hasReadOnlyDefined(): boolean {
    return this.hasReadDefined && !this.hasReadUndefined;
  }
}

const printsObject = (key: unknown): boolean => typeof key === 'string' && /\[object \w+]/i.test(key);

/** The key finds the watched parameters in the call too. */
function askKey(key: KeyFunction, watched: Dictionary, call: { parameters: Dictionary }): unknown {
  const { parameters } = call;
  call.parameters = watched;
  try {
    return reentry.run(() => key(watched, call as Call));
  } finally {
    call.parameters = parameters;
  }
}

function chosenKeys(member: Member, key: KeyFunction, isWrapped: boolean, call: Call): unknown[] {
  const watcher = new Watcher(isWrapped ? member.parameterNames.length : Infinity);
  const watched = new Proxy(call.parameters, watcher);
  let chosen: unknown;
  try {
    chosen = askKey(key, watched, call);
  } catch (error) {
    if (watcher.missing === undefined) throw error;
    watcher.isGeneric = false;
  }
  const items = Array.isArray(chosen) ? chosen : [chosen];
  // One item among several may well be an optional field, unless it was read from a copy, where nobody watches.
  const isEmpty = watcher.isGeneric ? items.includes(undefined) : chosen === undefined;

  let fault: string;
  if (watcher.missing !== undefined && !watcher.isGeneric) fault = `reads "${watcher.missing}", which is no parameter`;
  else if (items.includes(watched)) fault = 'returns the object that holds the parameters';
  else if (watcher.isConverted && !watcher.isGeneric) fault = 'prints an object, the one that holds the parameters';
  else if (items.some(printsObject)) fault = 'prints an object as "[object ...]"';
  else if (isEmpty && watcher.hasReadOnlyDefined) fault = 'gives undefined (add "?? null" if that is meant)';
  else return [items === chosen ? 'items' : 'value', ...items];

  const names = Object.keys(call.parameters).join(', ');
  const cure = `It gets them in one object, so write key: ({ ${names} }) => ...`;
  warnOnce(member, 'key of Memoize', `"key" of Memoize ${fault}, so all parameters are compared. ${cure}`);
  // The rest of the key may tell calls apart by something else, such as their tenant.
  const usable = items.filter((item) => item !== watched);
  return ['all', usable.length, ...usable, ...allParameters(call)];
}

export const keysFor = (member: Member, key: KeyFunction | undefined, isWrapped: boolean): KeysOf =>
  key ? (call) => chosenKeys(member, key, isWrapped, call) : allParameters;
