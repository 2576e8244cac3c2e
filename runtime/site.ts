import type { ActiveCall } from './call.js';
import { Decorated } from './decorated.js';
import { type Steps, stepsFor } from './fast-path.js';
import { finish } from './finish.js';
import type { Description, WovenSite } from './format.js';
import { type Advice, contextOf, type Mark } from './marks.js';
import { createPlan, type Plan } from './plan.js';
import { resumableSteps } from './resume.js';
import type { Dictionary } from './types.js';
import { type AnyFunction, isFunction, isThenable } from './values.js';

const advicesIn = (marks: Mark[], exemptions: Mark[]): Advice[] =>
  marks.filter(
    (mark): mark is Advice =>
      !mark.exempts && !exemptions.some(({ exempts }) => exempts && (!exempts.length || exempts.includes(mark.source))),
  );

/** One member of one evaluation of a class, or one function given to `weave`. */
export class Site extends Decorated implements WovenSite<ActiveCall> {
  name: string | symbol;
  pointcuts: Advice[] = [];
  /** Made when the class is defined, or by an earlier call from a static initialiser. Never remade. */
  plan: Plan | undefined;
  /** The prototype, or the class for a static member. */
  holder: object | undefined;
  /** The woven function before any decorator wrapped it. */
  original: AnyFunction | undefined;
  /** The same for an arrow function in an instance field, of which each instance has its own. */
  originals: WeakMap<object, AnyFunction> | undefined;
  resuming: ActiveCall | undefined;
  isThenable = isThenable;
  declare enter: Steps['enter'];
  declare wait: Steps['wait'];
  declare admits: Steps['admits'];
  declare exit: Steps['exit'];

  constructor(
    readonly description: Description,
    readonly className: string,
    readonly classSlots: Mark[][],
  ) {
    super();
    this.name = description.name ?? '';
    this.sites.push(this);
  }

  see(args: unknown[]): void {
    for (const site of this.sites) site.take(contextOf(args) ? args[0] : args[2]);
  }

  /** Keeps the first function that it is shown, bare or in a descriptor. */
  take(found: unknown): void {
    const { field, kind } = this.description;
    // A descriptor has a getter under `get`, and a setter under `set`.
    const key = kind?.slice(0, 3) ?? 'value';
    if (!field) this.original ??= isFunction(found) ? found : (found as Dictionary | undefined)?.[key];
  }

  /** Fixes the member's aspects, and gives it steps of its own in place of the `begin` below. */
  seal(): Plan {
    if (this.plan) return this.plan;
    const { description } = this;
    const own = this.slots.flat();
    const fromClass = description.hidden ? [] : this.classSlots.flat();
    const advices = advicesIn(this.pointcuts, fromClass.concat(own)).concat(
      advicesIn(fromClass, own),
      advicesIn(own, []),
    );
    const plan = createPlan(description, this.className, this.name, advices, '@without');
    const tuned = description.tuned as typeof stepsFor | undefined;
    Object.assign(this, plan.arounds.length ? resumableSteps(this, plan) : (tuned ?? stepsFor)(plan));
    return (this.plan = plan);
  }

  begin(target: unknown, parameters: object): ActiveCall {
    this.seal();
    return this.begin(target, parameters);
  }

  finish(call: ActiveCall): unknown {
    return call.done ? call.result : finish(this.plan!, call);
  }

  key(value: unknown): string | symbol {
    const [name] = Reflect.ownKeys({ [value as string]: 0 });
    for (const site of this.sites) site.name = name;
    return name;
  }

  field(target: object | undefined, holder: object): unknown {
    const value = (holder as Record<string | symbol, AnyFunction>)[this.name];
    if (!target) this.original = value;
    else if (!this.plan || this.plan.arounds.length) (this.originals ??= new WeakMap()).set(target, value);
    return value;
  }
}
