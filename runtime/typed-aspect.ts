// Where the compiler lets a typed aspect stand: as a decorator, in `weave` and in `nest`.
import type { Aspect } from './types.js';

/** `Promise` is named beside `PromiseLike` because the compiler's complaint about it is far shorter. */
export type Eventually<Value> = Value | Promise<Value> | PromiseLike<Value>;
type Returning<Result> = (...args: never) => Eventually<Result>;

/** Lets the compiler infer `Actual`, and name only `Wanted` if it complains. */
type Checked<Actual, Wanted> = [Actual] extends [Wanted] ? Actual : NoInfer<Wanted>;

/** A decorator's first argument. Under `experimentalDecorators` that is the class, and `Context` is the member's key. */
type WantedValue<Value, Context, Descriptor, Target, Result> = Context extends { kind: 'class' } | undefined
  ? { prototype: Target }
  : Context extends { kind: 'field' }
    ? unknown
    : Context extends { kind: 'accessor' }
      ? { get: Returning<Result> }
      : Context extends { kind: string }
        ? Returning<Result>
        : [Context, Descriptor] extends [infer FieldName extends keyof Value, undefined]
          ? Target & Record<FieldName, Returning<Result>>
          : Target;

type WantedContext<Context, Result> = Context extends { kind: 'field' }
  ? { access: { get(object: never): Returning<Result> } }
  : unknown;

/** A descriptor holds a method or a getter's value. They need telling apart only if a function could be a `Result`. */
type WantedDescriptor<Descriptor, Result> = unknown extends Result
  ? unknown
  : [Returning<unknown>, Descriptor] extends [Result, { value?: Returning<unknown> }]
    ? { value?: Returning<Result> }
    : { value?: Returning<Result> | Eventually<Result> };

/** The one place in which a standard decorator is told of its member's class. */
interface MemberContext<This> {
  readonly static: boolean;
  addInitializer(initializer: (this: This) => void): void;
}

/** Asks for nothing. The compiler infers `This` and `Fitting` from the branch that is never taken. */
type InferringThis<Context, This, Fitting> = Context extends never
  ? MemberContext<This> & MemberContext<Fitting>
  : unknown;

declare const needs: unique symbol;

/**
 * A decorator that compiles only on a class that is a `Target`, and on a member whose awaited result is a `Result`.
 *
 * @example
 * const NotFrozen: TypedAspect<Account> = defineAspect<{ target: Account }>()({
 *   onEntry: ({ target }) => !target.isFrozen,
 * });
 */
export interface TypedAspect<Target = unknown, Result = unknown> {
  (): TypedAspect<Target, Result>;
  // One signature serves every kind of decorator. With overloads, an error would show the wrong one's complaint.
  // `Fitting` becomes `This` if that is a `Target`, and otherwise `Target`. The plainer `This extends Target` would
  // stay undecided in a generic class.
  <Value, This = never, Fitting extends Target = never, Context = undefined, Descriptor = undefined>(
    this: NoInfer<[This] extends [Fitting] ? unknown : { 'this member needs a class of type': Target }>,
    value: Checked<Value, WantedValue<Value, Context, Descriptor, Target, Result>>,
    context?: Checked<Context, WantedContext<Context, Result>> & InferringThis<Context, This, Fitting>,
    descriptor?: Checked<Descriptor, WantedDescriptor<Descriptor, Result>>,
  ): void;
  readonly name: string;
  /** Lets `weave` and `nest` read the two types. */
  readonly [needs]: { target: (target: Target) => void; result: (result: Result) => void };
}

/** A `Target` and a `Result` that every typed aspect in the union `Aspects` accepts. */
type Needs<Aspects, Name extends 'target' | 'result'> =
  Extract<Aspects, { [needs]: unknown }> extends infer Typed
    ? [Typed] extends [never]
      ? unknown
      : [Typed] extends [{ [needs]: Record<Name, (value: infer All) => void> }]
        ? All
        : never
    : never;

/** What `nest` makes of these layers: a typed aspect if any of them is one. */
export type Nested<Layers> = [Extract<Layers, { [needs]: unknown }>] extends [never]
  ? Aspect
  : TypedAspect<Needs<Layers, 'target'>, Needs<Layers, 'result'>>;

/** What `weave` asks of its function. A plain function has a target only if it declares its `this`. */
export type Weavable<Fn, Aspects> = (unknown extends Needs<Aspects, 'result'>
  ? unknown
  : Returning<Needs<Aspects, 'result'>>) &
  (unknown extends Needs<Aspects, 'target'>
    ? unknown
    : ThisParameterType<Fn> extends Needs<Aspects, 'target'>
      ? unknown
      : { 'this function needs a "this" of type': Needs<Aspects, 'target'> });

/** Keeps the type of each typed aspect in a list, and checks the other entries as `Entry`. */
export type ListOf<Aspects, Entry> = {
  readonly [Index in keyof Aspects]: Aspects[Index] extends { [needs]: unknown } ? Aspects[Index] : Entry;
};
