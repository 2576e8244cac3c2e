import { labelOf, PREFIX } from './errors.js';
import type { Member } from './types.js';

declare const console: { warn(text: string): void };

const warned = /* @__PURE__ */ new WeakMap<object, Set<unknown>>();

/**
 * Warns of a mistake that must not fail the call, once for each member and `cause`. It prints the member's name, and
 * then `message`, which should give the cure. It never throws.
 *
 * @example
 * warnOnce(call.member, 'no user', 'There is no user to audit. Call it inside a request.');
 */
export function warnOnce(member: Pick<Member, 'className' | 'name'>, cause: unknown, message: string): void {
  try {
    const causes = warned.get(member) ?? new Set();
    if (causes.has(cause)) return;
    warned.set(member, causes.add(cause));
    // As the only argument, so that a percent sign in it is never read as a format.
    console.warn(`${PREFIX}${labelOf(member) || '(anonymous)'}: ${message}`);
  } catch {
    // A console that throws has nowhere else to say so.
  }
}
