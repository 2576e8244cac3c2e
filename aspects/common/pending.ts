import { whenSettled } from '../../runtime/index.js';

export const ignore = (): void => {};

/** Whether an answer has still to be waited for. Its rejection then counts as handled. */
export function isPending(answer: unknown): boolean {
  let hasArrived = false;
  whenSettled(answer, () => (hasArrived = true), ignore);
  return !hasArrived;
}
