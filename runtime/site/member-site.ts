import { type Advice, contextOf, type Mark, type Named } from '../aspect/advice.js';
import { choose, type Level } from '../aspect/choose.js';
import type { ActiveCall } from '../call/call.js';
import { createPlan, type Plan } from '../call/plan.js';
import type { Steps } from '../call/steps.js';
import { labelOf, misuse } from '../errors.js';
import type { Description, WovenSite } from '../format.js';
import { toMember } from '../member.js';
import { type AnyFunction, isFunction, isThenable, type Key } from '../values.js';
import { Decorated } from './decorated.js';
import { mayResume, type Resumable, wovenStepsFor } from './resume.js';

/** Where a property's descriptor has the function of each kind of member. */
export const DESCRIPTOR_KEYS = { method: 'value', function: 'value', getter: 'get', setter: 'set' } as const;

/** One member of one evaluation of a class, or one woven function. */
export class MemberSite extends Decorated implements WovenSite<ActiveCall>, Resumable {
  name: Key;
  /** This site, and for the getter of an `accessor` field also the setter's, which shares its decorators. */
  halves: MemberSite[] = [this];
  pointcuts: Advice[] = [];
  /** Made when the class is defined, or by an earlier call from a static initialiser. Never remade. */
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
    if (!this.halves.some(({ plan }) => plan)) return;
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

  /** Fixes the member's aspects, and gives it steps of its own in place of the `begin` below. */
  seal(): Plan {
    if (this.plan) return this.plan;
    const { description } = this;
    const member = toMember(description, this.className, this.name);
    const levels: Level[] = [
      { from: 'pointcut', marks: this.pointcuts },
      { from: 'class', marks: description.hidden ? [] : this.classSlots.flat() },
      { from: 'member', marks: this.slots.flat() },
    ];
    const { advices, exempted } = choose(levels, member, description);
    const plan = createPlan(member, description, advices);
    Object.assign(this, wovenStepsFor(this, plan));
    this.exempted = exempted;
    this.plan = plan;
    return plan;
  }

  begin(target: unknown, parameters: object): ActiveCall {
    this.seal();
    return this.begin(target, parameters);
  }

  key(value: unknown): Key {
    const [name] = Reflect.ownKeys({ [value as string]: 0 });
    for (const site of this.halves) site.name = name;
    return name;
  }

  field(target: object | undefined, holder: object): unknown {
    const value = (holder as Record<Key, AnyFunction>)[this.name];
    if (!target) this.original = value;
    else if (!this.plan || mayResume(this.plan)) (this.originals ??= new WeakMap()).set(target, value);
    return value;
  }
}
