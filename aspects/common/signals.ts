import type { Call } from '../../runtime/index.js';
import { isObject } from './inspect.js';
import { argumentsOf } from './members.js';
import { hasMethods } from './options.js';

/** As much of an `AbortSignal` as every platform has. React Native's has no `reason`. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

/** The reason of a signal that is aborted because an Observable's subscriber has left. The call has then succeeded. */
export const UNSUBSCRIBED = /* @__PURE__ */ Symbol.for('babel-plugin-aspects.unsubscribed');

export const isSignal = (value: unknown): value is Signal =>
  hasMethods(value, 'addEventListener', 'removeEventListener') && typeof (value as Signal).aborted === 'boolean';

export const isAborted = ({ aborted }: Signal): boolean => aborted;

/** Each signal that is an argument, or an argument's `signal`. */
export const signalsIn = (call: Pick<Call, 'member' | 'parameters' | 'arguments'>): Signal[] =>
  argumentsOf(call).flatMap((value) => {
    try {
      return isObject(value) ? [value, Reflect.get(value, 'signal')].filter(isSignal) : [];
    } catch {
      // A strict or revoked proxy is an argument like any other.
      return [];
    }
  });

/** Waits for `work`, or until a signal is aborted. A signal may outlive many calls, so no listener stays on it. */
export async function unlessAborted<Result>(work: Result, signals: Signal[]): Promise<Awaited<Result> | void> {
  let stop!: () => void;
  const stopped = new Promise<void>((resolve) => (stop = () => resolve()));
  if (signals.some(isAborted)) stop();
  for (const signal of signals) signal.addEventListener('abort', stop);
  try {
    return await Promise.race([work, stopped]);
  } finally {
    for (const signal of signals) signal.removeEventListener('abort', stop);
  }
}

/** Made by the first Policy that runs, so that a Retry in an app with none has nothing to look up. */
let policySignals: WeakMap<object, Signal | undefined> | undefined;

/** While a Policy runs a call, its signal, by the call's parameters. They need not have a place for it. */
export const policySignalOf = (parameters: object): Signal | undefined => policySignals?.get(parameters);

export function setPolicySignal(parameters: object, signal: Signal | undefined): void {
  (policySignals ??= new WeakMap()).set(parameters, signal);
}
