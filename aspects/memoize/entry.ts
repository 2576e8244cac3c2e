import type { Call, Member } from '../../runtime/index.js';
import type { Dictionary } from '../common/members.js';
import type { Run } from './run.js';

/** What is known for one list of keys. */
export class Entry {
  /** What a call gets, while `hasResult`. With a store, the result is there and never here. */
  result: unknown = undefined;
  hasResult = false;
  expires = Infinity;
  /** The latest run of the body, until it ends. */
  pending: Run | undefined = undefined;
  /** Once it is, a result that is still to come is not kept. */
  isDropped = false;
  /** Runs of the body are numbered from 1. There is more than one if a result has expired, or is overdue. */
  lastStarted = 0;
  lastArrived = 0;
  /** Calls that will take the next value to arrive. */
  waiting: ((value: unknown) => void)[] | undefined = undefined;
  /** The body was started after a wait for the store, and has not yet returned. */
  isInBody = false;
  /** The body has returned a promise, so the member can wait for a store, whatever it is declared as. */
  gavePromise = false;
  readonly keys: unknown[];
  /** As the call had them, for eviction by name. */
  readonly parameters: Dictionary;
  /** As the aspects further in have left them. One that turns `'7'` into 7 does so for the writer too. */
  readonly finalParameters: Dictionary;

  constructor(keys: unknown[], call: Call) {
    // A copy. If the lists that calls make lived long, V8 would make them all in the old generation, a hit's too.
    this.keys = keys.slice();
    this.parameters = { ...call.parameters };
    this.finalParameters = call.parameters;
  }

  nextValue(): Promise<unknown> {
    return new Promise((resolve) => (this.waiting ??= []).push(resolve));
  }

  announce(value: unknown): void {
    this.waiting?.forEach((resolve) => resolve(value));
    this.waiting = undefined;
  }
}

/** What an eviction needs to know of the cached member. */
export interface Matching {
  member: Member;
  /** Whether a value that is not the very same may still lead to the same keys. */
  mayHaveEqual(value: unknown): boolean;
  /** The keys of a call that was never made. Nothing, if there is no telling. */
  keysIfCalled(parameters: Dictionary, target: unknown): unknown[] | undefined;
}

const areSameItems = (a: unknown[], b: unknown[]): boolean =>
  a.length === b.length && a.every((item, index) => Object.is(item, b[index]));

/** Whether `entry` agrees with `given` in each parameter that both have. `target` is for a `key` to read. */
export function matches(entry: Entry, given: Dictionary, target: unknown, matching: Matching): boolean {
  function agrees(parameters: Dictionary): boolean {
    const differs = (name: string): boolean =>
      name === matching.member.restParameter && Array.isArray(given[name])
        ? !areSameItems(parameters[name], given[name])
        : !Object.is(parameters[name], given[name]);
    const different = Object.keys(parameters).filter((name) => Object.keys(given).includes(name) && differs(name));
    if (!different.length) return true;
    if (!different.every((name) => matching.mayHaveEqual(given[name]))) return false;

    const changed = { ...parameters };
    for (const name of different) changed[name] = given[name];
    const [before, after] = [parameters, changed].map((each) => matching.keysIfCalled(each, target));
    // In doubt it goes: a miss costs less than a stale result.
    if (!before || !after) return true;
    // An argument may have been changed since the call, so the keys that it had then count too.
    return areSameItems(before, after) || after.every((key, index) => Object.is(key, entry.keys[index]));
  }

  const { parameters, finalParameters } = entry;
  if (agrees(parameters)) return true;
  return !areSameItems(Object.values(parameters), Object.values(finalParameters)) && agrees(finalParameters);
}
