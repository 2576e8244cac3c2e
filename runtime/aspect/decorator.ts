import { misuse } from '../errors.js';
import type { Mark } from './advice.js';
import { notWoven } from './not-woven.js';
import { SHARED, shared } from './shared.js';

/** A runtime from before `inherited` would leave inherited members unadvised, so it must not find such a mark. */
const INHERITING = /* @__PURE__ */ Symbol.for('babel-plugin-aspects.inherited');

export function markOf(value: unknown): Mark | undefined {
  const marked = value as Record<symbol, Mark | undefined> | undefined;
  return marked?.[SHARED] ?? marked?.[INHERITING];
}

/** Woven code reads the mark straight off a decorator, so this runs only inside a composed one, or in error. */
function apply(mark: Mark, args: unknown[]): void {
  if (mark.enabled === false) return;
  const { receive } = shared();
  if (receive && mark.inherited && !receive.inherits) throw needsNewerRuntime(mark.name);
  if (!receive?.(mark, args)) throw notWoven(mark.name, args);
}

export const needsNewerRuntime = (name: string): TypeError =>
  misuse(
    `${name} is on code that uses an older release of this package. Update that copy, and compile the code again.`,
  );

export function decoratorFor(mark: Mark): object {
  const decorator = (...args: unknown[]): unknown => (args.length ? apply(mark, args) : decorator);
  return Object.defineProperties(decorator, {
    name: { value: mark.name },
    [mark.inherited ? INHERITING : SHARED]: { value: mark },
  });
}
