// A nested function may be made millions of times, so one site serves all its closures. Each closure passes itself to
// `begin`, which is how `proceed` knows which one to call again.
import type { ListedSite } from '../../aspect/shared.js';
import type { ActiveCall } from '../../call/call.js';
import type { Plan } from '../../call/plan.js';
import type { Steps } from '../../call/steps.js';
import type { Details } from '../../format.js';
import { type AnyFunction, isFunction, type Key } from '../../values.js';
import { closureReaders } from '../listing.js';
import { DESCRIPTOR_KEYS, MemberSite, toKey } from '../member-site.js';
import { mayResume } from '../resume.js';
import type { FunctionDescription, WovenNestedSite } from './format.js';
import { describeFunction, withRealArguments } from './function-site.js';
import { isSpreadBy } from './objects.js';

/** `new` gives back its argument, so a subclass adds its fields to that. */
class Existing {
  constructor(object: object) {
    return object;
  }
}

/** Puts a private field on a closure, for `aspectsOf`. Nothing else can see one, and it costs far less than a WeakMap. */
class Closure extends Existing {
  #site: ListedSite;

  constructor(fn: object, site: ListedSite) {
    super(fn);
    this.#site = site;
  }

  static siteOf(fn: object): ListedSite | undefined {
    try {
      return (fn as Closure).#site;
    } catch {
      return undefined;
    }
  }
}

class NestedSite extends MemberSite implements WovenNestedSite<ActiveCall> {
  declare readonly description: FunctionDescription;

  hold<Fn>(fn: Fn): Fn {
    if (!this.isClosed) this.readAspects();
    new Closure(fn as object, this);
    return fn;
  }

  holdMember(object: object, key: Key, later: unknown[] = []): unknown {
    if (later.some((source) => isSpreadBy(source, key))) return undefined;
    const { kind = 'method' } = this.description;
    const fn: unknown = Object.getOwnPropertyDescriptor(object, key)![DESCRIPTOR_KEYS[kind]];
    return isFunction(fn) ? this.hold(fn) : undefined;
  }

  /** The key may be another each time, so the site keeps the name that it was described with. */
  override key(value: unknown): Key {
    return toKey(value);
  }

  protected override stepsFor(plan: Plan): Steps {
    const steps = super.stepsFor(plan);
    if (!mayResume(plan)) return steps;
    const { aliased } = this.description;
    const begin = (target: unknown, parameters: object, closure?: unknown): ActiveCall => {
      const fn = closure as AnyFunction;
      return Object.assign(steps.begin(target, parameters), { callee: aliased ? withRealArguments(this, fn) : fn });
    };
    return { ...steps, begin };
  }

  /** Not before the first closure, because the site is declared above everything else in its module. */
  private readAspects(): void {
    const { description } = this;
    const isMadeOnce = !!description.fingerprint && !description.fingerprint.endsWith('*');
    this.readPointcuts();
    if (!isMadeOnce) description.fingerprint += '**';
    this.close();
    closureReaders().add(Closure.siteOf);
  }
}

/** Called by woven code, once for each nested function in its module. */
export function nestedSiteV1(name: string, parameters: string[], details: Details): WovenNestedSite {
  const description = describeFunction(name, parameters, details);
  return new NestedSite(description, description.className ?? '', []);
}
