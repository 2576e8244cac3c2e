import { isAdvice, type Mark, type Signature } from '../../aspect/advice.js';
import { toAdvice, toAdvices } from '../../aspect/check.js';
import { markOf } from '../../aspect/decorator.js';
import { shared } from '../../aspect/shared.js';
import type { ActiveCall } from '../../call/call.js';
import { labelOf, misuse } from '../../errors.js';
import type { AnyFunction } from '../../values.js';
import { warnOnce } from '../../warn.js';
import { MemberSite } from '../member-site.js';
import { pointcutV1 } from '../pointcut.js';
import type { FunctionDescription, WovenFunctionSite } from './format.js';

const tooEarly = (label: string): TypeError =>
  misuse(
    `${label} was called before its aspects were known, so it did not run. If it is given to weave, move that ` +
      'above the call. Otherwise an import cycle has called it before its own module ran: make the call later, ' +
      'or break the cycle.',
  );

/** A function's list may hold `without`, since there is no decorator to exempt it from a pointcut. */
function toMarks(list: unknown, place: string): Mark[] {
  if (!Array.isArray(list)) return toAdvices(list, place);
  return Array.from(list, (item, index) => markOf(item) ?? toAdvice(item, `${place}, at aspects[${index}],`));
}

/** One evaluation of a woven function. Unlike a member, it never runs before it has been given all its aspects. */
export class FunctionSite extends MemberSite implements WovenFunctionSite<ActiveCall> {
  declare readonly description: FunctionDescription;
  /** A later spread in its object literal has the same key. */
  isReplaced = false;

  constructor(description: FunctionDescription) {
    const exemption = description.pointcuts ? 'a "!" pattern in the pointcut\'s "functions"' : 'another list for weave';
    const signature: Signature = { ...description, exemption };
    super(signature, description.className ?? '', []);
  }

  /** `seal` puts the real one in its place. */
  override begin(): never {
    throw tooEarly(labelOf(this));
  }

  hold<Fn>(fn: Fn, readList = this.description.aspects): Fn {
    const { ownName, pointcuts = {} } = this.description;
    const place = `weave of ${labelOf(this) || 'a function'}`;
    if (this.plan) {
      throw misuse(`${place} has run before, and a function keeps its first aspects. Move it beside the declaration.`);
    }
    if (ownName) Object.defineProperty(fn, 'name', { value: ownName, configurable: true });
    this.pointcuts = [];
    for (const reference in pointcuts) pointcutV1(reference, pointcuts[reference], [this]);
    this.slots = readList ? [toMarks(readList(), place)] : [];
    this.resumeIn(fn);
    this.seal();
    this.warnOfIdleExemptions();
    shared().classes.set(fn as object, [this]);
    return fn;
  }

  resumeIn<Fn>(fn: Fn): Fn {
    const original = fn as AnyFunction;
    const given = (): ArrayLike<unknown> | undefined => this.resuming!.arguments;
    // Plain parameters run no code, so the real arguments can stand in for blanks, and be aliased as they were.
    function withRealArguments(this: unknown, ...blanks: unknown[]): unknown {
      return Reflect.apply(original, this, given() ?? blanks);
    }
    this.original = this.description.aliased ? withRealArguments : original;
    return fn;
  }

  private warnOfIdleExemptions(): void {
    const named = this.slots.flat().flatMap((mark) => (isAdvice(mark) ? [] : (mark.named ?? [])));
    for (const { name, source } of named.filter((each) => !this.exempted.includes(each))) {
      warnOnce(this, source, `without(${name}) exempts nothing, as no pointcut brings that aspect here. Remove it.`);
    }
  }
}

/** Called by woven code, with the function if a variable has it already. */
export function functionSiteV2(description: FunctionDescription, fn?: unknown): WovenFunctionSite {
  const site = new FunctionSite(description);
  if (fn) site.hold(fn);
  return site;
}

/** Called by woven code that may run before the declaration of its site has. */
export function readyV1(site: WovenFunctionSite | undefined, name: string): WovenFunctionSite {
  if (site === undefined) throw tooEarly(name);
  return site;
}
