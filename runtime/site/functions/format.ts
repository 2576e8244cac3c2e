// What woven functions and the runtime agree on, beside format 1. The same promise holds: nothing here may be
// removed or change its meaning. See docs/compiled-format.md.
import type { Description, WovenCall, WovenSite } from '../../format.js';

/** The runtime's exports that woven functions import. */
export type FunctionEntryPoint = 'functionSiteV2' | 'readyV1' | 'holdMembersV1' | 'spreadOverV1';

export interface FunctionDescription extends Description {
  /** The name of the object literal that the function is a member of. */
  className?: string;
  /** The function's `name`, where being an argument or getting an id has cost it that. */
  ownName?: string;
  /** Sloppy code whose parameters may alias `arguments`, which blanks would undo. */
  aliased?: boolean;
  /** Reads each pointcut's aspect. The key is its `aspect` option. */
  pointcuts?: Record<string, () => unknown>;
  /** Reads the list of a `weave` whose call the plugin has taken away. */
  aspects?: () => unknown;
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
