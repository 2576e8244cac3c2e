import type { Member } from '../runtime/index.js';

export const labelOf = ({ className, name }: Member): string =>
  (className && `${className}.`) + (String(name) || 'anonymous');

/** A real promise of any realm. Calling `then` on any other thenable could start a query. */
export function isPromise(value: unknown): value is Promise<unknown> {
  try {
    const isTagged = Object.prototype.toString.call(value) === '[object Promise]';
    return value instanceof Promise || (isTagged && 'resolve' in (value as object).constructor);
  } catch {
    // A revoked proxy is a result like any other, not a failure to retry.
    return false;
  }
}

/** Knows when advice is running, so that advice which calls an advised member does not advise itself without end. */
export class Reentry {
  active = false;

  run<Result>(advice: () => Result): Result {
    const outer = this.active;
    this.active = true;
    try {
      return advice();
    } finally {
      this.active = outer;
    }
  }
}
