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
  // One by one, which is less bytecode than a chain.
  this.started = undefined;
  this.scratch = undefined;
  this.value = undefined;
  this.pending = undefined;
  this.result = undefined;
  this.error = undefined;
  this.assigned = false;
  this.done = false;
  this.failed = false;
  this.step = 0;
  this.duration = 0;
}
Call.prototype = prototype;

/** Hermes copies a literal whole, but adds a constructor's fields one by one, which takes four times as long. */
function HermesCall(member: Member, target: unknown, parameters: object): ActiveCall {
  const fields: Omit<ActiveCall, 'returnValue' | 'state'> = {
    member,
    target,
    parameters,
    started: undefined,
    scratch: undefined,
    value: undefined,
    pending: undefined,
    result: undefined,
    error: undefined,
    assigned: false,
    done: false,
    failed: false,
    step: 0,
    duration: 0,
  };
  return Object.setPrototypeOf(fields, prototype);
}

export const isHermes = 'HermesInternal' in globalThis;

export const ActiveCall = (isHermes ? HermesCall : Call) as unknown as new (
  member: Member,
  target: unknown,
  parameters: object,
) => ActiveCall;

export function fail(call: ActiveCall, error: unknown): false {
  call.failed = true;
  call.error = error;
  return false;
}
