import type { Call } from '../../runtime/index.js';
import type { Dictionary } from '../common/members.js';

/** What is known for one list of keys. */
export class Entry {
  /** What a call gets, while `hasResult`. */
  result: unknown = undefined;
  hasResult = false;
  expires = Infinity;
  /** Once it is, a result that is still to come is not kept. */
  isDropped = false;
  /** Runs of the body are numbered from 1. There is more than one if a result has expired, or is overdue. */
  lastStarted = 0;
  lastArrived = 0;
  /** Calls that will take the next value to arrive. */
  waiting: ((value: unknown) => void)[] | undefined = undefined;
  readonly keys: unknown[];
  /** As the call had them, for eviction by name. */
  readonly parameters: Dictionary;
  /** As the aspects further in have left them. One that turns `'7'` into 7 does so for the writer too. */
  readonly finalParameters: Dictionary;
  readonly hasArguments: boolean;

  constructor(keys: unknown[], call: Call) {
    // A copy. If the lists that calls make lived long, V8 would make them all in the old generation, a hit's too.
    this.keys = keys.slice();
    this.parameters = { ...call.parameters };
    this.finalParameters = call.parameters;
    this.hasArguments = !!call.arguments;
  }

  get isPending(): boolean {
    return this.lastArrived < this.lastStarted;
  }

  nextValue(): Promise<unknown> {
    return new Promise((resolve) => (this.waiting ??= []).push(resolve));
  }

  announce(value: unknown): void {
    this.waiting?.forEach((resolve) => resolve(value));
    this.waiting = undefined;
  }
}
