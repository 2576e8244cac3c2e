// Copies of the runtime in one app read each other's marks, and may be different releases, so these shapes only grow.
import type { Description } from '../format.js';
import type { From, Hooks, Member } from '../types.js';
import { isObject } from '../values.js';

export const HOOK_NAMES = ['onEntry', 'around', 'onError', 'onExit', 'onSettled'] as const;

/** A description, with what the runtime adds for a member that is not a class's woven one. */
export interface Signature extends Description {
  /** Arguments that have no name are `arg0`, `arg1`, ... */
  numbered?: boolean;
  /** For errors: how the user gives a parameter its name, and what leaves this member out of an aspect. */
  naming?: string;
  exemption?: string;
}

export const exemptionOf = ({ exemption = '@without' }: Signature): string => exemption;

/** A member that an aspect has reached. */
export interface Seat {
  member: Member;
  description: Signature;
  from: From;
  /** Whether a layer of a nest is to run here. Asked once for each. */
  takes(layer: Advice): boolean;
}

/** An aspect, checked and ready to attach. */
export interface Advice {
  /** The user's object or class. Two advices with one source are the same aspect. */
  source: object;
  /** What `aspectsOf` shows. */
  aspect: object;
  name: string;
  order: number;
  timed: boolean;
  enabled: boolean;
  group?: unknown;
  inherited?: boolean;
  /** Until `attach` has run, the hooks that a runtime which does not know `attach` is to use. */
  hooks: Hooks;
  /** Gives the advice as it is for one member, or nothing if it leaves that member alone. */
  attach?(seat: Seat): Advice | undefined;
  /** A nest's, outermost first. */
  layers?: Advice[];
  /** Runs before any entry hook, and stops the call if it throws. */
  prepare?: Pick<Advice, 'hooks'>;
  exempts?: undefined;
}

/** An aspect or a group, as it was given to `without`. */
export interface Named {
  name: string;
  source: unknown;
  group?: unknown;
}

/** What `without` leaves. */
export interface Exemption {
  name: string;
  /** The source of each of `named`. With none, it exempts from all aspects. */
  exempts: unknown[];
  named?: Named[];
  enabled?: undefined;
  inherited?: undefined;
}

/** What one of our decorators leaves on a class or member. */
export type Mark = Advice | Exemption;

export const isAdvice = (mark: Mark): mark is Advice => !mark.exempts;

/** The advice, and then the layers in it at any depth. */
export const partsOf = (advice: Advice): Advice[] => [advice, ...(advice.layers ?? []).flatMap(partsOf)];

export function attach(advice: Advice, seat: Seat): Advice | undefined {
  if (!advice.attach) return advice;
  const attached = advice.attach(seat);
  return attached && { ...attached, aspect: advice.aspect };
}

/** The context of a 2023-11 decorator. Legacy decorators have a key, or nothing, in its place. */
export const contextOf = (args: unknown[]): DecoratorContext | undefined =>
  isObject(args[1]) ? (args[1] as DecoratorContext) : undefined;
