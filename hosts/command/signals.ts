import { constants } from 'node:os';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Says what a signal to stop does from now on. */
export function stopWith(stop: (signal: NodeJS.Signals) => void): void {
  for (const signal of SIGNALS) process.removeAllListeners(signal).on(signal, stop);
}

/** Left to itself, Node would end without the `exit` event, on which we remove temporary files and stop children. */
export const exitOnSignals = (): void => stopWith((signal) => process.exit(128 + constants.signals[signal]));
