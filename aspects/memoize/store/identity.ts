// Under a namespace, says whose results a call may read, in words that mean the same in every process. A member is
// known by its fingerprint, and a subclass by its name and its code. Where those could be another's too, the results
// get an id that no other process knows.
import { aspectsOf, type Call, type Member, warnOnce } from '../../../runtime/index.js';
import { labelOf } from '../../common/members.js';
import { reentry } from '../keys.js';
import type { MemoizeOptions } from '../options.js';
import { hashOf, uniqueId } from './text-keys.js';

type Class = abstract new () => unknown;

/** What a member or a class goes by. */
interface Name {
  text: string;
  /** Why other processes can't be trusted to mean the same by it. */
  doubt?: string;
}

/** Minifiers give out names of up to three characters, and give them to other classes in the next build. */
const WRITTEN_NAME = /^.{4}|^[A-Z][a-z]{2}$/;

/** Members that are declared inside a function. Each evaluation of it may have made a Memoize of its own. */
const namesInFunctions = /* @__PURE__ */ new Map<string, Name>();

/** The first to ask for a description gets it. When a second one asks, neither has it. */
function claim(names: Map<string, Name>, description: string, doubt: string): Name {
  const first = names.get(description);
  const name = first ? { text: uniqueId(), doubt } : { text: hashOf(description) };
  if (!first) names.set(description, name);
  else if (!first.doubt) Object.assign(first, { text: uniqueId(), doubt });
  return name;
}

/** The names that one Memoize has given out. */
export class Names {
  private readonly taken = new Map<string, Name>();
  private readonly classes = new WeakMap<Class, Name>();

  ofMember(member: Member, namespace: string): Name {
    const { fingerprint } = member;
    if (fingerprint === undefined) return { text: uniqueId(), doubt: 'it runs on version 0.1 of the runtime' };
    const description = JSON.stringify([namespace, labelOf(member), member.static, fingerprint]);
    const names = fingerprint.endsWith('*') ? namesInFunctions : this.taken;
    return claim(names, description, 'another member of this name has the same "namespace" and the same code');
  }

  ofClass(type: Class): Name {
    let name = this.classes.get(type);
    if (name) return name;
    const description = JSON.stringify([String(type.name), Function.prototype.toString.call(type)]);
    name = WRITTEN_NAME.test(type.name)
      ? claim(this.taken, description, `two classes are called ${type.name} and have the same code`)
      : { text: uniqueId(), doubt: `the name of its class, "${type.name}", is missing or may have been minified` };
    this.classes.set(type, name);
    return name;
  }
}

/** Whose results the calls of one member read. */
export class Identity {
  private readonly code: string;
  private readonly isSubclass = new WeakMap<Class, boolean>();
  private own: Name | undefined;

  constructor(
    private readonly member: Member,
    private readonly isWrapped: boolean,
    private readonly options: MemoizeOptions,
    private readonly names: Names,
  ) {
    this.code = hashOf(member.fingerprint ?? '');
    if (!isWrapped && !options.owner) this.own = names.ofMember(member, options.namespace!);
  }

  /** Nothing, if the call is not to be cached. */
  ownerOf(call: Call): string | undefined {
    const { owner } = this.options;
    if (owner) {
      const given: unknown = typeof owner === 'string' ? owner : reentry.run(() => owner(call));
      if (typeof given === 'string' && given) return `${this.code}.${JSON.stringify(given)}`;
      const problem = '"owner" of Memoize must return a string that is not empty, so this result was not kept.';
      return void warnOnce(this.member, 'owner of Memoize', problem);
    }
    const names = this.namesFor(call.target);
    const doubt = names.find((name) => name.doubt)?.doubt;
    if (doubt) {
      const cure = `Tell Memoize whose they are, as in owner: 'users' or owner: ({ target }) => target.table.`;
      warnOnce(
        this.member,
        'namespace of Memoize',
        `${doubt}, so its results are not shared with other processes. ${cure}`,
      );
    }
    return [this.code, ...names.map(({ text }) => text)].join('.');
  }

  /** Whether `target` is of another class than the one that declares the member. Their names can't tell. */
  isOnSubclass(target: unknown): boolean {
    const type = this.classOf(target);
    if (!type || this.isWrapped) return !!type;
    const lists = (each: unknown): boolean =>
      typeof each === 'function' && aspectsOf(each).some(({ member }) => member === this.member);
    if (!this.isSubclass.has(type)) this.isSubclass.set(type, !lists(type) || lists(Object.getPrototypeOf(type)));
    return this.isSubclass.get(type)!;
  }

  private namesFor(target: unknown): Name[] {
    const ofClass = this.isOnSubclass(target) ? [this.names.ofClass(this.classOf(target)!)] : [];
    // Each wrapped instance of a class has members of its own, and those are meant to share.
    if (this.isWrapped && ofClass.length) return ofClass;
    return [(this.own ??= this.names.ofMember(this.member, this.options.namespace!)), ...ofClass];
  }

  private classOf(target: unknown): Class | undefined {
    if (this.member.kind === 'function') return undefined;
    const type: unknown = typeof target === 'function' ? target : Object(target).constructor;
    return typeof type === 'function' && type.name !== 'Object' ? (type as Class) : undefined;
  }
}
