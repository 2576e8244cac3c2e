import type { WovenCall } from './format.js';
import type { Call as PublicCall, Dictionary, Member } from './types.js';

/** `step` of a call that `proceed` made to run the body alone. */
export const RESUMED = -1;

export interface ActiveCall extends Omit<PublicCall, keyof WovenCall | 'duration'>, WovenCall {
  parameters: Dictionary;
  returnValue: unknown;
  duration: number;
  /** Counts the entry hooks that have let the call go on, and after those the exit hooks that were called. */
  step: number;
  /** `around` and the exit hooks have run, and `result` is the answer. */
  done: boolean;
  started: number | undefined;
  /** What `returnValue` reads. */
  value: unknown;
  /** Keeps "a hook assigned undefined" apart from "no hook assigned a value". */
  assigned: boolean;
  scratch: Dictionary | undefined;
}

const prototype: ThisType<ActiveCall> = {
  get returnValue(): unknown {
    return this.value;
  },
  set returnValue(value: unknown) {
    this.value = value;
    this.assigned = true;
  },
  get state(): Dictionary {
    return (this.scratch ??= {});
  },
};

/** Every field is set here, so that all calls have one hidden class and V8 can drop the object altogether. */
function Call(this: Dictionary, member: Member, target: unknown, parameters: object): void {
  this.member = member;
  this.target = target;
  this.parameters = parameters;
  this.error = this.result = this.pending = this.value = this.scratch = this.started = undefined;
  this.failed = this.done = this.assigned = false;
  this.duration = this.step = 0;
}
Call.prototype = prototype;

/** Hermes copies a literal whole, but adds a constructor's fields one by one, which takes four times as long. */
function HermesCall(member: Member, target: unknown, parameters: object): ActiveCall {
  const fields: Omit<ActiveCall, 'returnValue' | 'state'> = {
    failed: false,
    done: false,
    assigned: false,
    duration: 0,
    step: 0,
    member,
    target,
    parameters,
    error: undefined,
    result: undefined,
    pending: undefined,
    value: undefined,
    scratch: undefined,
    started: undefined,
  };
  return Object.setPrototypeOf(fields, prototype);
}

export const ActiveCall = ('HermesInternal' in globalThis ? HermesCall : Call) as unknown as new (
  member: Member,
  target: unknown,
  parameters: object,
) => ActiveCall;

export function fail(call: ActiveCall, error: unknown): false {
  call.failed = true;
  call.error = error;
  return false;
}
