import { misuse } from '../errors.js';
import { toMember } from '../member.js';
import { membersOf } from '../reflection.js';
import type { AnyClass, AspectLike, Member } from '../types.js';
import { isFunction, isObject, kindOf } from '../values.js';
import { describeFound, ownSitesOf, siteFor, sitesOf } from './listing.js';

/**
 * One entry in the list that `aspectsOf` returns.
 *
 * @example
 * const isGuarded = ({ aspects }: AdvisedMember) => aspects.includes(SignedIn);
 */
export interface AdvisedMember {
  member: Member;
  /** In running order. A nest is followed by its layers. */
  aspects: AspectLike[];
}

/**
 * The options of `aspectsOf`.
 *
 * @example
 * const options: ListOptions = { all: true };
 */
export interface ListOptions {
  /** Also list the methods and accessors that have no aspect. */
  all?: boolean;
}

function readAll(options: unknown): boolean {
  // The index, when this function is given to `map`.
  if (typeof options === 'number') return false;
  const { all = false, ...others } = Object(options);
  if (isObject(options) && typeof all === 'boolean' && !Object.keys(others).length) return all;
  throw misuse('The only option of aspectsOf is { all: true }.');
}

/**
 * Lists the members of a class that have aspects, then those that it inherits. It also takes a woven function.
 *
 * @example
 * const unguarded = aspectsOf(Api, { all: true }).filter(({ aspects }) => !aspects.includes(SignedIn));
 */
export function aspectsOf(type: AnyClass | CallableFunction, options: ListOptions = {}): AdvisedMember[] {
  const own = ownSitesOf(type);
  if (!isFunction(type) && !own)
    throw misuse(`aspectsOf needs a class, but got ${kindOf(type)}. It also takes a woven function.`);
  const all = readAll(options);
  const isClass = isFunction(type) && !!type.prototype;
  const declared = isClass ? sitesOf(type) : (own ?? []);
  const others = isFunction(type) ? membersOf(type).filter((found) => !siteFor(declared, found)) : [];
  // A method that was assigned, as in `A.prototype.save = function () {}`, is a woven function and no member of a class.
  const sites = [...declared, ...others.flatMap(({ fn }) => ownSitesOf(fn) ?? [])];

  const woven = sites
    .map((site) => site.seal())
    .filter(({ member, advices }) => advices.length || (all && !member.private))
    .map(({ member, advices }) => ({ member, aspects: advices.map(({ aspect }) => aspect as AspectLike) }));
  if (!all || !isFunction(type)) return woven;

  const unwoven = others
    .filter(({ fn }) => !ownSitesOf(fn))
    .map((found) => ({ member: toMember(describeFound(found), found.owner?.name ?? '', found.key), aspects: [] }));
  // A function that was never woven must not pass for one whose every member is guarded.
  if (
    !own &&
    Object.getOwnPropertyDescriptor(type, 'prototype')?.writable !== false &&
    !woven.length &&
    !unwoven.length
  ) {
    return [{ member: toMember({ kind: 'function' }, '', type.name), aspects: [] }];
  }
  return [...woven, ...unwoven];
}
