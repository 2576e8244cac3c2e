import type { Signal } from '../common/signals.js';

declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** Timers fire at once when given more. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Waits for `work`, or until a signal is aborted. A signal may outlive many calls, so no listener stays on it. */
export async function unlessAborted<Result>(work: Result, signals: Signal[]): Promise<Awaited<Result> | void> {
  if (signals.some(({ aborted }) => aborted)) return undefined;
  let stop!: () => void;
  const stopped = new Promise<void>((resolve) => (stop = () => resolve()));
  for (const signal of signals) signal.addEventListener('abort', stop);
  try {
    return await Promise.race([work, stopped]);
  } finally {
    for (const signal of signals) signal.removeEventListener('abort', stop);
  }
}

export async function pause(milliseconds: number, signals: Signal[]): Promise<void> {
  let timer: unknown;
  const elapsed = new Promise<void>((resume) => (timer = setTimeout(resume, Math.min(milliseconds, LONGEST_DELAY))));
  await unlessAborted(elapsed, signals);
  clearTimeout(timer);
}
