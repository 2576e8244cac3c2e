// Steps that do what those of call/usual.ts do, for members whose dictionary V8 would otherwise allocate.
//
// A hook that meets dictionaries of several shapes is compiled with a branch for each, and V8 drops the
// dictionary only if it sees early enough which branch is taken. The plugin writes two hints for that:
// - `copy` moves the parameters to an object that has room for four. A branch for a larger shape would
//   otherwise read past the end of a smaller one. It also spares hidden keys a slow `setPrototypeOf`.
// - `peek` only ever meets this member's shape, so it tells V8 again what the last hook's branches made it forget.
import type { Advice } from '../aspect/advice.js';
import { isHermes } from '../call/call.js';
import { adapterTo, hiddenKeysOf } from '../call/dictionary.js';
import type { Plan } from '../call/plan.js';
import { type Body, type Steps, stepsFor } from '../call/steps.js';
import type { Hints } from '../format.js';

// Less bytecode to inline than `Object.create`.
const { create } = Object;

const peekingFirst = (peek: NonNullable<Hints['peek']>, { hooks }: Advice): Advice['hooks'] => ({
  onEntry: peek.bind(undefined, hooks.onEntry!.bind(hooks)),
});

function tunedSteps({ copy, peek }: Hints, plan: Plan, body: Body): Steps {
  const entryHooks = plan.entries.map((advice, index) => (peek && index ? peekingFirst(peek, advice) : advice.hooks));
  const hiddenKeys = hiddenKeysOf(plan.description);
  const prototype = hiddenKeys ?? Object.prototype;
  // Setting an inherited name, such as `__proto__`, may not make a key.
  const canCopy = copy && !plan.member.parameterNames.some((name) => name in prototype);
  const adapt = canCopy ? (literal: object) => copy(literal, create(prototype)) : adapterTo(hiddenKeys);
  return stepsFor(plan, body, adapt, entryHooks);
}

/**
 * Called by woven code, so that an app with no such member does not bundle this.
 * Hermes interprets, so there hints would only be more work.
 */
export const tuneV1 = (hints: Hints): unknown =>
  isHermes ? undefined : (plan: Plan, body: Body) => tunedSteps(hints, plan, body);
