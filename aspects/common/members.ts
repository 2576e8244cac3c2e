// What the ready-made aspects need to know about the member that they advise.
import type { Call, Member } from '../../runtime/index.js';
import { misuse } from './options.js';
import { ignore } from './pending.js';

export type Dictionary = Call['parameters'];

export const labelOf = ({ className, name }: Member): string =>
  (className && `${className}.`) + (String(name) || 'anonymous');

export const promisesResult = ({ async, returnType = '' }: Member): boolean =>
  async || (/^Promise(Like)?\s*</.test(returnType) && !returnType.endsWith('[]'));

/** `forMember`'s answer for a member that an aspect cannot serve: an error only if the aspect stands on it. */
export function cannotServe(member: Member, from: string, aspect: string, kind: string): false {
  if (from !== 'member') return false;
  throw misuse(`${aspect} cannot advise the ${kind} ${labelOf(member)}. Remove it from that member.`);
}

/** For an aspect whose `forMember` gives no `around`. A runtime of the first release then lets it advise generators. */
export const NO_AROUND = { onEntry: ignore };
