import { type Signal, unlessAborted } from '../common/signals.js';

declare function setTimeout(callback: () => void, milliseconds: number): unknown;
declare function clearTimeout(timer: unknown): void;

/** Timers fire at once when given more. */
const LONGEST_DELAY = 2 ** 31 - 1;

export async function pause(milliseconds: number, signals: Signal[]): Promise<void> {
  let timer: unknown;
  const elapsed = new Promise<void>((resume) => (timer = setTimeout(resume, Math.min(milliseconds, LONGEST_DELAY))));
  await unlessAborted(elapsed, signals);
  clearTimeout(timer);
}
