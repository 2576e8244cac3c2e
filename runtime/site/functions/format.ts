// What woven functions and the runtime agree on, beside ../../format.ts. The same promise holds: nothing here may be
// removed or change its meaning. See docs/compiled-format.md.
import type { Description, PointcutReaders, WovenCall, WovenSite } from '../../format.js';

/** The runtime's exports that woven functions import. */
export type FunctionEntryPoint = 'functionSiteV3' | 'nestedSiteV1' | 'readyV1' | 'holdMembersV1' | 'spreadOverV1';

/** `kind` is left out for a function that has no `className`, and for a method that has one. */
export interface FunctionDescription extends Description {
  /** The name of the object literal that the function is a member of. */
  className?: string;
  /** The function's `name`, where being an argument or getting an id has cost it that. */
  ownName?: string;
  /** Sloppy code whose parameters may alias `arguments`, which blanks would undo. */
  aliased?: boolean;
  /** Reads the list of a `weave` whose call the plugin has taken away. */
  aspects?: () => unknown;
}

/** What `functionSiteV2` takes. There, `kind` is left out only for a method. */
export interface FunctionDescriptionV2 extends Omit<FunctionDescription, 'pointcuts'> {
  pointcuts?: PointcutReaders;
}

export interface WovenFunctionCall extends WovenCall {
  /** Set by a body that reads `new.target`, which inside `proceed` is undefined. */
  newTarget?: unknown;
}

export interface WovenFunctionSite<Call extends WovenFunctionCall = WovenFunctionCall> extends WovenSite<Call> {
  /** What the body needs of the call that `proceed` is resuming. */
  readonly resuming: Pick<Call, 'newTarget'> | undefined;
  /** Takes the site's function, fixes its aspects and returns it. Until then a call is an error. */
  hold<Fn>(fn: Fn): Fn;
  /** Takes and returns the function that `proceed` is to call, where a compiler may have wrapped the one that is held. */
  resumeIn<Fn>(fn: Fn): Fn;
}

/** The one site of all the closures of a nested function. */
export interface WovenNestedSite<Call extends WovenFunctionCall = WovenFunctionCall> extends WovenSite<Call> {
  /** `closure` is the function that is being called, as `hold` or `holdMember` returned it. */
  begin(target: unknown, parameters: object, closure?: unknown): Call;
  /** Takes a closure that has just been made, and returns it. */
  hold<Fn>(fn: Fn): Fn;
  /**
   * The same for a member of an object literal. `later` are objects with the keys that the literal has set after it.
   * Returns nothing if one of those has replaced the member.
   */
  holdMember(object: object, key: string | symbol, later?: unknown[]): unknown;
}
