import { type Advice, contextOf, isAdvice, type Mark, type Named } from '../aspect/advice.js';
import { choose, type Level } from '../aspect/choose.js';
import type { ActiveCall } from '../call/call.js';
import { createPlan, type Plan } from '../call/plan.js';
import type { Steps } from '../call/steps.js';
import { labelOf, misuse } from '../errors.js';
import type { Description, Details, WovenSite } from '../format.js';
import { toMember } from '../member.js';
import { type AnyFunction, isFunction, isThenable, type Key } from '../values.js';
import { Decorated } from './decorated.js';
import { mayResume, type Resumable, wovenStepsFor } from './resume.js';

/** Where a property's descriptor has the function of each kind of member. */
export const DESCRIPTOR_KEYS = { method: 'value', function: 'value', getter: 'get', setter: 'set' } as const;

/** Puts together the description that woven code gives in parts. */
export const describe = (name: Description['name'], parameters: string[], details?: Details): Description =>
  typeof details === 'function' ? { name, parameters, pointcuts: details } : { name, parameters, ...details };

/** The property key that a computed key's value stands for. */
export const toKey = (value: unknown): Key => Reflect.ownKeys({ [value as string]: 0 })[0];

/** One member of one evaluation of a class, or one woven function. */
export class MemberSite extends Decorated implements WovenSite<ActiveCall>, Resumable {
  name: Key;
  /** This site, and for the getter of an `accessor` field also the setter's, which shares its decorators. */
  halves: MemberSite[] = [this];
  pointcuts: Advice[] = [];
  /** Whether the member has all its aspects. */
  isClosed = false;
  /** Made when the site is closed, or for the first call. Never remade. */
  plan: Plan | undefined;
  exempted: Named[] = [];
  /** The prototype, or the class for a static member. */
  holder: object | undefined;
  original: AnyFunction | undefined;
  originals: WeakMap<object, AnyFunction> | undefined;
  resuming: ActiveCall | undefined = undefined;
  isThenable = isThenable;
  declare enter: Steps['enter'];
  declare wait: Steps['wait'];
  declare admits: Steps['admits'];
  declare exit: Steps['exit'];
  declare finish: Steps['finish'];

  constructor(
    readonly description: Description,
    readonly className: string,
    readonly classSlots: Mark[][],
  ) {
    super();
    this.name = description.name ?? '';
  }

  see(args: unknown[]): void {
    for (const site of this.halves) site.take(contextOf(args) ? args[0] : args[2]);
  }

  checkOpen({ name }: Mark): void {
    if (!this.halves.some(({ isClosed }) => isClosed)) return;
    throw misuse(
      `${labelOf(this)} was called before ${name} was applied to it. ` +
        'Put the aspect on the member itself, or make the call after the class is defined.',
    );
  }

  membersAt(target: unknown, key: unknown): MemberSite[] {
    return this.holder === target && this.name === key ? [this] : [];
  }

  /** Keeps the first function that it is shown, bare or in a descriptor. */
  take(found: unknown): void {
    const { field, kind = 'method' } = this.description;
    if (field) return;
    this.original ??= isFunction(found) ? found : (found as PropertyDescriptor | undefined)?.[DESCRIPTOR_KEYS[kind]];
  }

  readPointcuts(): void {
    this.pointcuts = [];
    this.description.pointcuts?.(this);
  }

  /**
   * Says that no more aspects will come. Choosing among them may run `forMember`, warn or throw, which has to happen now.
   * With one plain aspect it does none of that, so it waits for a first call that may never come.
   */
  close(): void {
    const marks = (this.pointcuts as Mark[]).concat(...this.classSlots, ...this.slots);
    if (marks.length > 1 || marks.some((mark) => !isAdvice(mark) || mark.attach || mark.hooks.around)) this.seal();
    this.isClosed = true;
  }

  /** Chooses the member's aspects. */
  seal(): Plan {
    if (this.plan) return this.plan;
    const { description } = this;
    const member = toMember(description, this.className, this.name, this.original);
    // An aspect on a class leaves its private members alone, but an exemption there covers them.
    const ofClass = this.classSlots.flat().filter((mark) => !description.hidden || !isAdvice(mark));
    const levels: Level[] = [
      { from: 'pointcut', marks: this.pointcuts },
      { from: 'class', marks: ofClass },
      { from: 'member', marks: this.slots.flat() },
    ];
    const { advices, exempted } = choose(levels, member, description);
    this.exempted = exempted;
    this.plan = createPlan(member, description, advices);
    this.isClosed = true;
    return this.plan;
  }

  /** Runs for the first call only, and puts the member's own steps in its place. Most members are never called. */
  begin(target: unknown, parameters: object, closure?: unknown): ActiveCall {
    Object.assign(this, this.stepsFor(this.seal()));
    return this.begin(target, parameters, closure);
  }

  protected stepsFor(plan: Plan): Steps {
    return wovenStepsFor(this, plan);
  }

  key(value: unknown): Key {
    const name = toKey(value);
    for (const site of this.halves) site.name = name;
    return name;
  }

  field(target: object | undefined, holder: object): unknown {
    const value = (holder as Record<Key, AnyFunction>)[this.name];
    if (!target) this.original = value;
    else if (!this.isClosed || mayResume(this.seal())) (this.originals ??= new WeakMap()).set(target, value);
    return value;
  }
}
