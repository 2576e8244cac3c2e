import type { WovenCall } from './format.js';
import type { Call, Dictionary, Member } from './types.js';

/** Keeps "no hook assigned a value" apart from "a hook assigned undefined". */
export const UNASSIGNED = {};

/** `entered` of a call that `proceed` made to run the body alone. */
export const RESUMED = -1;

/**
 * Every field is set here, in one order, so that all calls have one hidden class. That lets an
 * optimiser drop the object altogether once it has inlined the hooks.
 */
export class ActiveCall implements Call, WovenCall {
  error: unknown;
  failed: boolean;
  duration: number;
  result: unknown;
  done: boolean;
  pending: PromiseLike<unknown> | undefined;
  assigned: unknown;
  scratch: Dictionary | undefined;
  started: number | undefined;
  /** How many entry hooks have let the call go on. */
  entered: number;
  /** How many exit hooks have been called. */
  exited: number;
  declare arguments?: ArrayLike<unknown>;

  constructor(
    readonly member: Member,
    readonly target: unknown,
    readonly parameters: Dictionary,
  ) {
    this.error = this.result = this.pending = this.scratch = this.started = undefined;
    this.failed = this.done = false;
    this.duration = this.entered = this.exited = 0;
    this.assigned = UNASSIGNED;
  }

  get returnValue(): unknown {
    return this.assigned === UNASSIGNED ? undefined : this.assigned;
  }

  set returnValue(value: unknown) {
    this.assigned = value;
  }

  get state(): Dictionary {
    return (this.scratch ??= {});
  }
}

export function fail(call: ActiveCall, error: unknown): false {
  call.failed = true;
  call.error = error;
  return false;
}
