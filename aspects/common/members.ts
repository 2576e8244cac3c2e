// What the ready-made aspects need to know about the member that they advise.
import type { Call, Member } from '../../runtime/index.js';
import { misuse } from './options.js';
import { ignore } from './pending.js';

export type Dictionary = Call['parameters'];

export const labelOf = ({ className, name }: Member): string =>
  (className && `${className}.`) + (String(name) || 'anonymous');

export const promisesResult = ({ async, returnType = '' }: Member): boolean =>
  async || (/^Promise(Like)?\s*</.test(returnType) && !returnType.endsWith('[]'));

/** Every argument of a call, with the items of a rest parameter one by one. */
export function argumentsOf(call: Pick<Call, 'member' | 'parameters' | 'arguments'>): unknown[] {
  const { member, parameters, arguments: given = [] } = call;
  const rest: unknown[] = member.restParameter === undefined ? [] : parameters[member.restParameter];
  return Object.values(parameters).concat(rest, Array.from(given));
}

/** How to make a member return a real promise. The code of a wrapped one may be somebody else's. */
export function asyncCure({ kind }: Member, from: string): string {
  if (from === 'wrap') return 'Call it from an async function of your own, and put the aspect there.';
  return kind === 'getter' || kind === 'setter' ? 'Use an async method in its place.' : 'Make the member async.';
}

/** `forMember`'s answer for a member that an aspect cannot serve: an error only if the aspect stands on it. */
export function cannotServe(member: Member, from: string, aspect: string, kind: string): false {
  if (from !== 'member') return false;
  throw misuse(`${aspect} cannot advise the ${kind} ${labelOf(member)}. Remove it from that member.`);
}

/** For an aspect whose `forMember` gives no `around`. A runtime of the first release then lets it advise generators. */
export const NO_AROUND = { onEntry: ignore };
