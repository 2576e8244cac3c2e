// An aspect with `inherited` covers what a class inherits by overriding it there, so the base class stays as it is.
import { type Advice, isAdvice, type Mark, type Signature } from '../aspect/advice.js';
import { toAdvice } from '../aspect/check.js';
import { choose, type Level } from '../aspect/choose.js';
import type { ListedSite } from '../aspect/shared.js';
import { type Invoke, invokerFor } from '../call/invoke.js';
import { createPlan } from '../call/plan.js';
import type { InheritedPointcut, WovenClass } from '../format.js';
import { toMember } from '../member.js';
import { type FoundMember, membersOf } from '../reflection.js';
import type { Member } from '../types.js';
import { type AnyFunction, hasOwn, holderOf, isFunction, type Key } from '../values.js';
import { warnOnce } from '../warn.js';
import type { ClassSite, Heir } from './class-site.js';
import { describeFound, siteFor, sitesOf } from './listing.js';
import { DESCRIPTOR_KEYS } from './member-site.js';

const CURES: Signature = {
  naming:
    'An inherited member has names only for plain parameters, and only where the base class was woven. Override it',
  exemption: 'an override that has @without',
};

interface Pointcut extends Pick<InheritedPointcut, 'include' | 'exclude'> {
  advice: Advice;
}

/** A pointcut knows a computed key by its source, which for a symbol is most likely its description. */
function matches({ include = [], exclude = [] }: Pointcut, key: Key): boolean {
  const label = typeof key === 'symbol' ? `[${key.description}]` : key;
  const test = (pattern: RegExp): boolean => pattern.test(label);
  return (!include.length || include.some(test)) && !exclude.some(test);
}

function describe(found: FoundMember, base: ListedSite | undefined): Signature {
  if (!base) return describeFound(found);
  const description = { ...base.description, numbered: true };
  // The names that a pattern binds are not those of arguments.
  if (!description.blanks) return description;
  return { ...description, parameters: describeFound(found).parameters, rest: undefined, typedBy: undefined };
}

const has = (advices: Advice[], { source }: Advice): boolean => advices.some((advice) => advice.source === source);

/**
 * The override is a call of its own around the base's, so an `around` or error hook in it could get ahead of a guard in
 * the base. An aspect that both have runs only in the base, unless it is a guard that has to be ahead of such a hook.
 */
function outsideOf(inBase: Advice[], chosen: Advice[], member: Member): Advice[] {
  const added = chosen.filter((advice) => !has(inBase, advice));
  const outrunner = added.find(({ hooks }) => hooks.around || hooks.onError);
  if (!outrunner) return added;
  const guard = inBase.find((advice) => advice.hooks.onEntry && !has(chosen, advice));
  if (guard) {
    warnOnce(
      member,
      guard.source,
      `${outrunner.name} runs outside ${guard.name} of the base class, so it can answer first or hide a refusal. ` +
        `Put ${guard.name} on this class too, with "inherited: true", or move ${outrunner.name} to the base.`,
    );
  }
  return chosen.filter((advice) => added.includes(advice) || advice.hooks.onEntry);
}

/** Has the name and length of `original`, and through its prototype that function's metadata, such as Nest's routes. */
function overrideOf(original: AnyFunction, invoke: Invoke): AnyFunction {
  const { method } = {
    method(this: unknown, ...args: unknown[]): unknown {
      return invoke(this, args);
    },
  };
  // A plain function may be a method or a constructor, and only its use tells which.
  function either(this: unknown, ...args: unknown[]): unknown {
    const type: unknown = new.target;
    return type ? Reflect.construct(original, args, type === either ? original : new.target) : invoke(this, args);
  }
  either.prototype = original.prototype;
  const override = original.prototype ? either : method;
  Object.defineProperties(override, { name: { value: original.name }, length: { value: original.length } });
  return Object.setPrototypeOf(override, original);
}

class Inheritance implements Heir {
  sites: Heir['sites'] = [];
  private overridden: [holder: object, key: Key][] = [];
  private markCount = -1;

  constructor(
    private readonly place: ClassSite,
    private readonly pointcuts: Pointcut[],
  ) {}

  cover(type: AnyFunction, marks: Mark[]): void {
    if (marks.length === this.markCount) return;
    this.markCount = marks.length;
    const advices = [...this.pointcuts.map(({ advice }) => advice), ...marks.filter(isAdvice)];
    const inheriting = advices.filter(({ inherited, enabled }) => inherited && enabled);
    if (!inheriting.length) return;

    for (const [holder, key] of this.overridden.splice(0)) Reflect.deleteProperty(holder, key);
    this.sites = [];
    const base: unknown = Object.getPrototypeOf(type);
    const baseSites = isFunction(base) ? sitesOf(base) : [];
    const holderFor = ({ isStatic }: FoundMember): object => (isStatic ? type : type.prototype);
    const inherited = membersOf(type).filter((found) => !hasOwn(holderFor(found), found.key));
    for (const found of inherited) this.coverMember(holderFor(found), found, siteFor(baseSites, found), marks);
    this.warnOfFields(baseSites, inheriting[0]);
  }

  private coverMember(holder: object, found: FoundMember, base: ListedSite | undefined, marks: Mark[]): void {
    if (base?.description.hidden) return;
    const { key, kind } = found;
    const description = { ...describe(found, base), ...CURES };
    const member = toMember(description, this.place.name, key, found.fn);
    const levels: Level[] = [
      { from: 'pointcut', marks: this.pointcuts.filter((each) => matches(each, key)).map(({ advice }) => advice) },
      { from: 'class', marks },
      { from: 'member', marks: base?.slots.flat().filter((mark) => !isAdvice(mark)) ?? [] },
    ];
    const inBase = base?.seal().advices ?? [];
    const wants = (advice: Advice): boolean =>
      advice.enabled && !!advice.inherited && (!has(inBase, advice) || !!advice.hooks.onEntry);
    const { advices: chosen, exempted } = choose(levels, member, description, wants);
    const advices = outsideOf(inBase, chosen, member);
    const plan = createPlan(member, description, advices);
    const listed = { member, advices: [...plan.advices, ...inBase] };
    this.sites.push({ name: key, description, slots: base?.slots ?? [], exempted, seal: () => listed });
    if (!advices.length) return;

    // Looked up on each call, as `super` is, so that a later patch or spy on the base class is not passed by.
    const part = DESCRIPTOR_KEYS[kind];
    const invoke = invokerFor(plan, (target, args) => {
      const declarer = holderOf(Object.getPrototypeOf(holder), key);
      const current = declarer && Object.getOwnPropertyDescriptor(declarer, key)![part];
      return Reflect.apply(current ?? found.fn, target, args);
    });
    const descriptor = Object.getOwnPropertyDescriptor(holder, key) ?? { ...found.descriptor, configurable: true };
    Object.defineProperty(holder, key, { ...descriptor, [part]: overrideOf(found.fn, invoke) });
    this.overridden.push([holder, key]);
  }

  /** A field is set on each instance, where no override can reach it. */
  private warnOfFields(baseSites: ListedSite[], advice: Advice): void {
    const { name } = advice;
    for (const site of baseSites) {
      const { field, hidden, static: isStatic } = site.description;
      const isRedeclared = this.place.sites.some((own) => own.name === site.name);
      if (!field || hidden || isStatic || isRedeclared) continue;
      if (has(site.seal().advices, advice)) continue;
      warnOnce(
        this.place,
        site,
        `${name} cannot cover the inherited field ${String(site.name)}. Make it a method, or put ${name} on it in the base class.`,
      );
    }
  }
}

/**
 * A class may come here with no member that the pointcut weaves, only in case its aspect is `inherited`. So an import
 * cycle that keeps the aspect from being read is no error, and is reported only if the aspect turns out to be.
 */
function readPointcut(place: ClassSite, { reference, read, include, exclude }: InheritedPointcut): Pointcut[] {
  function tryToRead(): Advice | undefined {
    try {
      return toAdvice(read(), reference);
    } catch {
      return undefined;
    }
  }
  const advice = tryToRead();
  if (advice) return [{ advice, include, exclude }];
  void Promise.resolve().then(() => {
    if (!tryToRead()?.inherited) return;
    warnOnce(
      place,
      reference,
      `The pointcut "${reference}" does not cover the members that this class inherits, because the aspect's module ` +
        'imports this file. Break that import cycle.',
    );
  });
  return [];
}

/** Called by woven code for a class that extends another, so that an app with no such class does not bundle this. */
export function inheritV1(site: WovenClass, pointcuts: InheritedPointcut[] = []): void {
  const place = site as ClassSite;
  place.heir = new Inheritance(
    place,
    pointcuts.flatMap((pointcut) => readPointcut(place, pointcut)),
  );
}
