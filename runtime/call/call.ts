import type { WovenCall } from '../format.js';
import type { Call as PublicCall, Dictionary, Member } from '../types.js';

export type Proceed = () => unknown;

/** A call as the runtime sees it. Woven code reads `result`, and hooks read the same as `returnValue`. */
export interface ActiveCall extends Omit<PublicCall, keyof WovenCall | 'duration' | 'stopped'>, WovenCall {
  parameters: Dictionary;
  duration: number;
  stopped: boolean;
  started: number | undefined;
  scratch: Dictionary | undefined;
  /** Keeps "a hook assigned undefined" apart from "no hook assigned a value". */
  assigned: boolean;
  /** How many entry hooks have let the call go on. */
  entered: number;
  /** How many exit hooks have been called. */
  exited: number;
  /** What the body returned, if hooks have to wait for its outcome. */
  unsettled: unknown;
  /** `around` and all that follows it have run, and `result` is the answer. */
  done: boolean;
  /** Set by a woven function that reads `new.target`. */
  newTarget?: unknown;
  /** Only on what stands for a call while woven code runs its body for `proceed`. */
  isResumed?: boolean;
  /** In a layer of a nest, the call that the nest is part of, and what it stands around. */
  whole?: { call: ActiveCall; proceed: Proceed };
}

const prototype: Partial<ActiveCall> & ThisType<ActiveCall> = {
  get returnValue(): unknown {
    return this.result;
  },
  set returnValue(value: unknown) {
    this.result = value;
    this.assigned = true;
  },
  get state(): Dictionary {
    return (this.scratch ??= {});
  },
  /** What Node prints: the documented fields. */
  [Symbol.for('nodejs.util.inspect.custom')](): PublicCall {
    const { member, target, parameters, returnValue, error, failed, stopped, duration, state } = this;
    const given = this.arguments && { arguments: this.arguments };
    return { member, target, parameters, ...given, returnValue, error, failed, stopped, duration, state };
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
  this.unsettled = undefined;
  this.pending = undefined;
  this.result = undefined;
  this.error = undefined;
  this.assigned = false;
  this.done = false;
  this.failed = false;
  this.stopped = false;
  this.entered = 0;
  this.exited = 0;
  this.duration = 0;
}
Call.prototype = prototype;

export const ActiveCall = Call as unknown as new (member: Member, target: unknown, parameters: object) => ActiveCall;

export const isHermes = 'HermesInternal' in globalThis;

/** A call can inherit its initial values from this one, where setting them all would cost more than it saves. */
export const BLANK_CALL = new ActiveCall(undefined as never, undefined, {});

/** For a call that is always allocated, and whose fields the runtime never changes. It is a third of the size. */
function Brief(this: Dictionary, member: Member, target: unknown, parameters: object): void {
  this.member = member;
  this.target = target;
  this.parameters = parameters;
}
Brief.prototype = BLANK_CALL;

export const BriefCall = Brief as unknown as typeof ActiveCall;

export function fail(call: ActiveCall, error: unknown): void {
  call.failed = true;
  call.error = error;
}
