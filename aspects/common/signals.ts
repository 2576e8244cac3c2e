import { hasMethods } from './options.js';

/** As much of an `AbortSignal` as every platform has. React Native's has no `reason`. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export const isSignal = (value: unknown): value is Signal =>
  hasMethods(value, 'addEventListener', 'removeEventListener') && typeof (value as Signal).aborted === 'boolean';

/** Made by the first Policy that runs, so that a Retry in an app with none has nothing to look up. */
let policySignals: WeakMap<object, Signal | undefined> | undefined;

/** While a Policy runs a call, its signal, by the call's parameters. They need not have a place for it. */
export const policySignalOf = (parameters: object): Signal | undefined => policySignals?.get(parameters);

export function setPolicySignal(parameters: object, signal: Signal | undefined): void {
  (policySignals ??= new WeakMap()).set(parameters, signal);
}
