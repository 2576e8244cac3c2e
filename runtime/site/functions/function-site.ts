import { isAdvice, type Mark, type Signature } from '../../aspect/advice.js';
import { toAdvice, toAdvices } from '../../aspect/check.js';
import { markOf } from '../../aspect/decorator.js';
import { shared } from '../../aspect/shared.js';
import type { ActiveCall } from '../../call/call.js';
import { labelOf, misuse } from '../../errors.js';
import type { Details } from '../../format.js';
import type { AnyFunction } from '../../values.js';
import { warnOnce } from '../../warn.js';
import { describe, MemberSite } from '../member-site.js';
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

export function describeFunction(
  name: FunctionDescription['name'],
  parameters: string[],
  details?: Details<FunctionDescription>,
): FunctionDescription {
  const description: FunctionDescription & Signature = describe(name, parameters, details);
  description.kind ??= description.className ? 'method' : 'function';
  description.exemption = description.pointcuts
    ? 'a "!" pattern in the pointcut\'s "functions"'
    : 'another list for weave';
  return description;
}

/** Plain parameters run no code, so `proceed` can pass the real arguments in place of blanks, to be aliased as they were. */
export const withRealArguments = (site: MemberSite, original: AnyFunction): AnyFunction =>
  function (...blanks) {
    return Reflect.apply(original, this, site.resuming!.arguments ?? blanks);
  };

/** One evaluation of a woven function. Unlike a member, it never runs before it has been given all its aspects. */
export class FunctionSite extends MemberSite implements WovenFunctionSite<ActiveCall> {
  declare readonly description: FunctionDescription;
  /** A later spread in its object literal has the same key. */
  isReplaced = false;

  override begin(target: unknown, parameters: object): ActiveCall {
    if (!this.isClosed) throw tooEarly(labelOf(this));
    return super.begin(target, parameters);
  }

  hold<Fn>(fn: Fn, readList = this.description.aspects): Fn {
    const { ownName } = this.description;
    const place = `weave of ${labelOf(this) || 'a function'}`;
    if (this.isClosed) {
      throw misuse(`${place} has run before, and a function keeps its first aspects. Move it beside the declaration.`);
    }
    if (ownName) Object.defineProperty(fn, 'name', { value: ownName, configurable: true });
    this.readPointcuts();
    this.slots = readList ? [toMarks(readList(), place)] : [];
    this.resumeIn(fn);
    this.close();
    if (readList) this.warnOfIdleExemptions();
    shared().classes.set(fn as object, [this]);
    return fn;
  }

  resumeIn<Fn>(fn: Fn): Fn {
    const original = fn as AnyFunction;
    this.original = this.description.aliased ? withRealArguments(this, original) : original;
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
export function functionSiteV3(
  name: FunctionDescription['name'],
  parameters: string[],
  details?: Details<FunctionDescription>,
  fn?: unknown,
): WovenFunctionSite {
  const description = describeFunction(name, parameters, details);
  const site = new FunctionSite(description, description.className ?? '', []);
  if (fn) site.hold(fn);
  return site;
}

/** Called by woven code that may run before the declaration of its site has. */
export function readyV1<Site>(site: Site | undefined, name: string): Site {
  if (site === undefined) throw tooEarly(name);
  return site;
}
