// What woven code and the runtime agree on. People publish woven code and run it against later runtimes, so nothing
// here may be removed or change its meaning. See docs/compiled-format.md.
import type { Call as HookCall, Member } from './types.js';

/** The runtime's exports that woven classes import. */
export type EntryPoint = 'classSiteV2' | 'constructorSiteV1' | 'pointcutsV2' | 'tuneV1' | 'inheritV1';

/** A member as the plugin saw it. Whatever is false, empty or the usual is left out. */
export interface Description {
  /** Left out for a computed key, which arrives through `key`. */
  name?: string | symbol;
  /** Left out for a method. */
  kind?: Member['kind'];
  static?: boolean;
  private?: boolean;
  async?: boolean;
  generator?: boolean;
  /** An aspect on the class does not cover it, because it is `#private`, `private` or `protected`. */
  hidden?: boolean;
  /** The function is a field's value, and arrives through `field`. */
  field?: boolean;
  parameters?: string[];
  /** The name of a rest parameter. */
  rest?: string;
  /** For each name that a pattern binds under other keys, those keys: `{ p: ['password'] }` for `{ password: p }`. */
  parameterPaths?: Record<string, string[]>;
  /** Arguments that fit the parameters' patterns and trigger no default. Left out if there is no pattern. */
  blanks?: unknown[];
  /** A setter's declared name for `value`. */
  alias?: string;
  typeParameters?: string[];
  /** For each type parameter, the first parameter declared as exactly that type, or `''`. */
  typedBy?: string[];
  returnType?: string;
  /** Makes the default return value. Left out for `undefined`. */
  fallback?: () => unknown;
  /** Declared to return a promise, though not `async`. */
  promise?: boolean;
  /** What `tuneV1(hints)` returned. */
  tuned?: unknown;
  /** A hash of the member's file and source. It ends in `*` if the member can be defined more than once. */
  fingerprint?: string;
  pointcuts?: Pointcuts;
}

/** Gives a site the aspects of its pointcuts, by calling `pointcutsV2`. The sites of a file share these functions. */
export type Pointcuts = (site: WovenSite) => void;

/** For each pointcut, its `aspect` option and a function that reads that export. */
export type PointcutReaders = Record<string, () => unknown>;

/** What follows a name and the parameters: the rest of a description, or its `pointcuts` if that is all of it. */
export type Details<Whole extends Description = Description> = Omit<Whole, 'name' | 'parameters'> | Pointcuts;

/** Functions that are the member's own, and only make it faster. A runtime is free to ignore them. */
export interface Hints {
  /** Sets each of the member's parameters on `to`, and returns it. */
  copy?: (from: object, to: object) => object;
  /** Looks at the call's dictionary, and returns `hook(call)`. */
  peek?: <Result>(hook: (call: HookCall) => Result, call: HookCall) => Result;
}

/** A pointcut that matches a class, as `inheritV1` is told of it. */
export interface InheritedPointcut {
  reference: string;
  /** Gives the aspect. */
  read(): unknown;
  /** Its `members`. With nothing to include, every name is. */
  include?: RegExp[];
  exclude?: RegExp[];
}

export interface WovenCall {
  parameters: object;
  /** After `exit`, what the caller gets. */
  result: unknown;
  error: unknown;
  failed: boolean;
  /** Set by a body that reads `arguments`, unless it is there already: inside `proceed` its own are blanks. */
  arguments?: ArrayLike<unknown>;
  /** If truthy, a hook's promise, which an async member has to wait for. */
  pending: PromiseLike<unknown> | false | undefined;
}

export interface Decoratable {
  /** Wraps `decorator`, or `decorator[key]`, so that an aspect in it knows where it stands. */
  use(decorator: unknown, key?: PropertyKey): unknown;
  /** An innermost decorator that only sees the undecorated member or class. */
  link(): unknown;
}

export interface WovenSite<Call extends WovenCall = WovenCall> extends Decoratable {
  begin(target: unknown, parameters: object): Call;
  /** Whether the body is to run now. Throws what an entry hook throws. */
  enter(call: Call): boolean;
  /** Waits for `pending`, and runs the remaining entry hooks. */
  wait(call: Call): unknown;
  /** After `wait`, whether the body is to run now. */
  admits(call: Call): boolean;
  /** Takes what the body returned, and says whether that ended the call. Throws what an exit hook throws. */
  exit(call: Call, result: unknown): boolean;
  /** Ends any call that `exit` did not: returns what the caller gets, or throws it. */
  finish(call: Call): unknown;
  isThenable(value: unknown): boolean;
  /** Truthy while `proceed` is passing blanks for the arguments. */
  readonly resuming: unknown;
  /** Records a computed key, and returns it as a property key. */
  key(value: unknown): string | symbol;
  readonly name: string | symbol;
  /**
   * Records and returns a field's function, which is `holder[name]` so that it has that name.
   * `target` is the `this` of an arrow function, and undefined for any other.
   */
  field(target: object | undefined, holder: object): unknown;
  /** Records the function of a `#private` member, which the runtime cannot look up. */
  take(fn: unknown): void;
}

export interface WovenConstructor {
  /** In a subclass `target` is undefined, and woven code sets it on the call once `super()` has returned. */
  begin(target: unknown, parameters: object): WovenCall & { target: unknown };
  /** Throws unless the body is to run. */
  enter(call: WovenCall): void;
  /** Takes what the body returned, and ends the call. Returns what the constructor is to return, or throws. */
  finish(call: WovenCall, returned?: unknown): unknown;
}

export interface WovenClass extends Decoratable {
  /** Describes a member. An `accessor` field's setter is given its getter, and shares its decorators. */
  member(name: Description['name'], parameters: string[], details?: Details, getter?: WovenSite): WovenSite;
  /** Shows the class before a static initialiser can call it. */
  capture(type: unknown): void;
  /** Ends the class's definition. */
  define<Type>(type: Type): Type;
}

/** What `classSiteV1` returns. */
export interface WovenClassV1 extends Omit<WovenClass, 'member'> {
  member(description: Description, getter?: WovenSite): WovenSite;
}
