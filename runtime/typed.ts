// The types of `defineAspect<Types>()({ ... })`, the form that the compiler checks. Nothing here exists at run time.
import type { Eventually, TypedAspect } from './typed-aspect.js';
import type { AspectSettings, Call, From, Member, MemberHooks, Untyped } from './types.js';

type SlotName = 'target' | 'parameters' | 'result' | 'state';
type Slot<Types, Name extends SlotName> = Name extends keyof Types ? Types[Name] : unknown;
type ResultIn<Types> = Slot<Types, 'result'>;

/** Nothing can be the text that this gives for a misspelt slot, so the compiler prints it. */
export type KnownSlots<Types> = keyof Types extends SlotName
  ? unknown
  : `${Exclude<keyof Types, SlotName> & string} is not a slot. The slots are target, parameters, result and state.`;

interface CallFields<Types> extends Pick<Call, 'member' | 'arguments' | 'error' | 'duration'> {
  /** The call's `this`. */
  readonly target: Slot<Types, 'target'>;
  /** The arguments, by name. The body sees what an entry hook assigns here. */
  readonly parameters: Slot<Types, 'parameters'>;
  /** An object in which hooks can keep values during this call. It is empty at first. */
  readonly state: Slot<Types, 'state'>;
}

interface Outcome<Failed, Stopped, Value> {
  /** Whether the caller will get `error`. */
  readonly failed: Failed;
  /** Whether an entry hook refused the call. */
  readonly stopped: Stopped;
  /** What the caller gets. In `onExit` and `onSettled`, `!failed && !stopped` shows that it is a result. */
  returnValue: Value;
}

/**
 * The call that `onEntry`, `around` and `onError` of a typed aspect get.
 *
 * @example
 * const isOwner = ({ target, parameters }: TypedCall<{ target: Account; parameters: { user: string } }>) =>
 *   target.owner === parameters.user;
 */
export interface TypedCall<Types> extends CallFields<Types>, Outcome<boolean, boolean, ResultIn<Types> | undefined> {}

/**
 * The call that `onExit` and `onSettled` of a typed aspect get. It has a result if it neither failed nor was stopped.
 *
 * @example
 * function archive(call: FinishedCall<{ result: Receipt }>) {
 *   if (!call.failed && !call.stopped) save(call.returnValue.id);
 * }
 */
export type FinishedCall<Types> = CallFields<Types> &
  (
    | Outcome<false, false, ResultIn<Types>>
    | Outcome<true, boolean, ResultIn<Types> | null | undefined>
    | Outcome<boolean, true, ResultIn<Types> | null | undefined>
  );

// Hooks are properties and not methods, because the compiler checks the parameters of methods only loosely.
interface TypedHooks<Types> {
  /**
   * Runs before the body. Return `false`, or throw, to refuse the call. Nothing else refuses it, so the hook may not
   * return `boolean | undefined`: `user && user.admin` would let a missing user in.
   */
  onEntry?: ((call: TypedCall<Types>) => Eventually<boolean>) | ((call: TypedCall<Types>) => Eventually<false | void>);
  /** Runs in place of the body. `proceed` runs the body, and gives a promise if the member does. */
  around?: (
    call: TypedCall<Types>,
    proceed: () => ResultIn<Types> | Promise<ResultIn<Types>>,
  ) => Eventually<ResultIn<Types>>;
  /** Runs if the body threw. Return `false` to swallow the error. */
  onError?: (call: TypedCall<Types>) => unknown;
  /** Runs after success or failure. */
  onExit?: (call: FinishedCall<Types>) => unknown;
  /** Runs last, and sees what the caller gets. Nothing that it does reaches the caller. */
  onSettled?: (call: Readonly<FinishedCall<Types>>) => unknown;
}

/** The compiler lets a function return more fields than its type has, so their names are inferred and checked. */
type OnlyHooks<Names extends PropertyKey> = {
  [Name in Names]?: Name extends keyof MemberHooks ? unknown : `${Name & string} is not a hook`;
};

interface TypedPerMember<Types, Names extends PropertyKey = never> {
  /** Runs once for each member. Returns its hooks, `false` to leave it alone, or nothing to use the aspect's own. */
  forMember?: (
    member: Member,
    from: From,
  ) => (TypedHooks<Types> & { timed?: boolean } & OnlyHooks<Names>) | false | void;
}

type TypedSettings<Types> = AspectSettings<'parameters' extends keyof Types ? Types['parameters'] : Untyped>;

/**
 * The hooks and settings of a typed aspect. It has no other fields, so a misspelt name does not compile.
 *
 * @example
 * const hooks: TypedDefinition<{ target: Account }> = { onEntry: ({ target }) => !target.isFrozen };
 */
export interface TypedDefinition<Types, Names extends PropertyKey = never>
  extends TypedSettings<Types>, TypedHooks<Types>, TypedPerMember<Types, Names> {}

type ClassOf<Instance> = abstract new (...dependencies: Untyped[]) => Instance;

type TypedClass<Types> = ClassOf<TypedHooks<Types> & TypedPerMember<Types>> &
  TypedSettings<Types> &
  TypedPerMember<Types>;

/** It tells a class from an object first, so that an error speaks only of the one that was given. */
export type DefineTyped<Types> = <Names extends PropertyKey = never, Instance = unknown>(
  definition: unknown extends Instance ? TypedDefinition<Types, Names> : TypedClass<Types> & ClassOf<Instance>,
) => TypedAspect<Slot<Types, 'target'>, ResultIn<Types>>;
