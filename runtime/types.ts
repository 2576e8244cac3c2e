// An aspect that declares no types can serve any member, so it sees values as loosely as they come.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;
export type Dictionary = Record<string, Untyped>;

/**
 * The method, accessor or function that is being called. It is frozen, and the same object for all its calls.
 *
 * @example
 * const labelOf = (member: Member) => `${member.className}.${String(member.name)}`;
 */
export interface Member {
  /** The name in the source, which minifying does not change. It is `'#x'` for a private member. */
  readonly name: string | symbol;
  /** Empty for a plain function and for a class that has no name. */
  readonly className: string;
  readonly kind: 'method' | 'getter' | 'setter' | 'function';
  readonly static: boolean;
  readonly private: boolean;
  readonly async: boolean;
  readonly generator: boolean;
  /** The keys of `call.parameters`, in the order of the source. */
  readonly parameterNames: readonly string[];
  /** The one of `parameterNames` that collects the remaining arguments. Not enumerable. */
  readonly restParameter: string | undefined;
  /** Where renamed parameters come from: `{ p: ['password'] }` for `login({ password: p })`. Not enumerable. */
  readonly parameterPaths: Readonly<Record<string, readonly string[]>> | undefined;
  readonly typeParameters: readonly string[];
  /** The declared return type, as it is written in the source. */
  readonly returnType: string | undefined;
  /**
   * Text that tells this member from others of its name, also after minifying and in another process. It ends in `*` if
   * the member is declared inside a function, where several may share it. The first release has none. Not enumerable.
   */
  readonly fingerprint?: string;
}

/**
 * One call of a member. Every hook of every aspect gets the same object.
 *
 * @example
 * const isSmall = ({ parameters }: Call<{ amount: number }>) => parameters.amount < 100;
 */
export interface Call<Parameters = Dictionary, State = Dictionary, Result = Untyped> {
  readonly member: Member;
  /** The call's `this`. */
  readonly target: Untyped;
  /** Arguments by name, after defaults. The body sees what an entry hook assigns. */
  readonly parameters: Parameters;
  /** The call's `arguments`, for a wrapped member and for a woven one whose body reads them. */
  readonly arguments?: ArrayLike<unknown>;
  /** What the caller gets. Any hook but `onSettled` may assign it, even with `undefined`. */
  returnValue: Result;
  /** What was thrown. An error hook may replace it. */
  error: unknown;
  /** Whether the caller will get `error`. */
  readonly failed: boolean;
  /** Whether an entry hook refused the call, by `false` or by throwing. */
  readonly stopped: boolean;
  /** Milliseconds since the call began, for `onExit` and `onSettled` of timed aspects. */
  readonly duration: number;
  /** An object in which hooks can keep values during this call. It is empty at first. */
  readonly state: State;
}

export interface Hooks<Parameters = Dictionary, State = Dictionary, Result = Untyped> {
  /** Runs before the body. Return `false`, or throw, to stop the call. */
  onEntry?(call: Call<Parameters, State, Result>): unknown;
  /** Runs in place of the body, which `proceed` runs. Its result is the call's result. */
  around?(call: Call<Parameters, State, Result>, proceed: () => Untyped): unknown;
  /** Runs if the body threw. If every error hook returns `false`, the error is swallowed. */
  onError?(call: Call<Parameters, State, Result>): unknown;
  /** Runs after success or failure. */
  onExit?(call: Call<Parameters, State, Result>): unknown;
  /** Runs last, in reverse order, and sees what the caller gets. Nothing that it does reaches the caller. */
  onSettled?(call: Readonly<Call<Parameters, State, Result>>): unknown;
}

/**
 * The hooks that `forMember` returns for one member.
 *
 * @example
 * const hooksFor = ({ name }: Member): MemberHooks => ({ onEntry: () => console.log(name) });
 */
export interface MemberHooks<Parameters = Dictionary, State = Dictionary, Result = Untyped> extends Hooks<
  Parameters,
  State,
  Result
> {
  /** Replaces the aspect's `timed` for this member. */
  timed?: boolean;
}

/** How an aspect has reached a member. */
export type From = 'member' | 'class' | 'pointcut' | 'wrap';

/** What several aspects have in common for `without`: usually the factory that makes them. */
export type Group = CallableFunction | string | symbol;

interface PerMember<Parameters = Dictionary, State = Dictionary, Result = Untyped> {
  /**
   * Runs once for each member, when its class is defined or its object wrapped. Returns the hooks for that member,
   * `false` to leave it alone, or nothing to use the aspect's own hooks.
   */
  forMember?(member: Member, from: From): MemberHooks<Parameters, State, Result> | false | void;
}

export interface AspectSettings<Parameters = Dictionary> {
  /** The aspect's name in errors and warnings. */
  name?: string;
  /** Lower runs first, for every kind of hook. Default 0. */
  order?: number;
  /** `false` saves reading the clock for an `onExit` or `onSettled` that has no use for `duration`. */
  timed?: boolean;
  /** `false` turns the aspect off. It is read once, when the aspect is defined. */
  enabled?: boolean;
  /** Parameters that every advised member must have, or else its class cannot be defined. */
  requires?: readonly (keyof NoInfer<Parameters> & string)[];
  /** Lets `without` name all the aspects that one factory makes. */
  group?: Group;
  /** On a class, also covers the methods and accessors that the class inherits. */
  inherited?: boolean;
}

/**
 * The hooks and settings of an aspect, as `defineAspect` takes them.
 *
 * @example
 * const audit: AspectDefinition = { name: 'Audit', onEntry: ({ parameters }) => console.log(parameters) };
 */
export type AspectDefinition<
  Parameters = Dictionary,
  State = Dictionary,
  Result = Untyped,
> = AspectSettings<Parameters> & Hooks<Parameters, State, Result> & PerMember<Parameters, State, Result>;

/** An aspect written as a class: hooks are its methods, and settings its static fields. */
export type AspectClass = (abstract new (
  ...dependencies: Untyped[]
) => Hooks<Untyped, Untyped> & PerMember<Untyped, Untyped>) &
  AspectSettings &
  PerMember<Untyped, Untyped>;

/** Not a constructor type, which a class with a private constructor would not fit. */
export type AnyClass = { readonly prototype: unknown };

/**
 * A decorator for classes and their members, with and without `experimentalDecorators`. `without` returns one.
 *
 * @example
 * const Public: Decorator = without(SignedIn);
 */
export interface Decorator {
  (value: unknown, context: { readonly kind: DecoratorContext['kind'] }): void;
  (target: object, key: string | symbol, descriptor?: PropertyDescriptor): void;
  (target: AnyClass): void;
}

/**
 * What `defineAspect` returns. Use it as `@Audit` or `@Audit()`.
 *
 * @example
 * const Tag = (tag: string): Aspect => defineAspect({ onEntry: () => console.log(tag) });
 */
export interface Aspect extends Decorator {
  (): Aspect;
  readonly name: string;
}

/**
 * What a list of aspects may hold: the result of `defineAspect`, or anything that `defineAspect` takes.
 *
 * @example
 * const aspects: AspectLike[] = [Audit, { onEntry: () => console.log('called') }];
 */
export type AspectLike = Aspect | AspectDefinition<Untyped, Untyped> | AspectClass;
