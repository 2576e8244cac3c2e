import type { Mark } from './marks.js';
import type { Site } from './site.js';
import type { AspectClass, Hooks } from './types.js';

/**
 * What every copy of the runtime in a realm has in common. An app often loads two (one through
 * `require` and one through `import`), and they may be different releases, so this shape only grows.
 */
interface Shared {
  classes: WeakMap<object, Site[]>;
  instances: WeakMap<AspectClass, Hooks>;
  container?: (type: AspectClass) => unknown;
  /** Set while woven code runs a decorator. Takes a mark that it applies, or refuses it with `false`. */
  receive?: (mark: Mark, args: unknown[]) => boolean;
}

/** The key of this state on the global object, and of the mark on a decorator. */
export const SHARED = /* @__PURE__ */ Symbol.for('babel-plugin-aspects');

export const shared = (): Shared =>
  ((globalThis as { [SHARED]?: Shared })[SHARED] ??= { classes: new WeakMap(), instances: new WeakMap() });
