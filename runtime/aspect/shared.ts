import type { AspectClass, Hooks, Member } from '../types.js';
import type { Advice, Mark, Signature } from './advice.js';

/** What one copy of the runtime may read of another's member. */
export interface ListedSite {
  name: Member['name'];
  description: Signature;
  slots: Mark[][];
  seal(): { member: Member; advices: Advice[] };
}

export interface Receiver {
  /** Takes a mark that a decorator applies, or refuses it with `false`. */
  (mark: Mark, args: unknown[]): boolean;
  /** Whether the runtime that listens knows `inherited`. */
  inherits?: boolean;
}

/**
 * What every copy of the runtime in a realm has in common. An app often loads two (one through
 * `require` and one through `import`), and they may be different releases, so this shape only grows.
 */
interface Shared {
  /** The members of each woven class. A woven function is its own one member. */
  classes: WeakMap<object, ListedSite[]>;
  instances: WeakMap<AspectClass, Hooks>;
  container?: (type: AspectClass) => unknown;
  /** Set while woven code runs a decorator. */
  receive?: Receiver;
}

/** The key of this state on the global object, and of the mark on a decorator. */
export const SHARED = /* @__PURE__ */ Symbol.for('babel-plugin-aspects');

export const shared = (): Shared =>
  ((globalThis as { [SHARED]?: Shared })[SHARED] ??= { classes: new WeakMap(), instances: new WeakMap() });
