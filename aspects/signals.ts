import { hasMethods } from './shapes.js';

/** As much of an `AbortSignal` as every platform has. React Native's has no `reason`. */
export interface Signal {
  readonly aborted: boolean;
  readonly reason?: unknown;
  addEventListener(type: 'abort', listener: () => void): void;
  removeEventListener(type: 'abort', listener: () => void): void;
}

export const isSignal = (value: unknown): value is Signal =>
  hasMethods(value, 'addEventListener', 'removeEventListener') && typeof (value as Signal).aborted === 'boolean';

/** While a Policy runs a call, its signal, by the call's parameters. They need not have a place for it. */
export const policySignals = /* @__PURE__ */ new WeakMap<object, Signal>();
