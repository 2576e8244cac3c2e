import type { AspectLike, Decorator, Group } from '../types.js';
import { isFunction } from '../values.js';
import type { Named } from './advice.js';
import { hooksIn, otherGroups, toAdvice } from './check.js';
import { decoratorFor, markOf } from './decorator.js';

function toNamed(value: unknown): Named {
  const isAspect = markOf(value) || hooksIn(value);
  if (!isAspect && (isFunction(value) || otherGroups.has(value))) {
    return { name: isFunction(value) ? value.name : String(value), source: value, group: value };
  }
  const { name, source, group } = toAdvice(value, 'without, written as @without() or @without(Aspect),');
  // An aspect can itself be the group of others, as a base class is of its subclasses.
  return { name, source, group: group ?? value };
}

/**
 * Exempts a member or class from aspects that its class or a pointcut would give it: these, or all if none is named.
 * A group, such as `Retry`, stands for all its aspects, and so does one of them that does not itself reach the member.
 *
 * @example
 * const health = weave([without(SignedIn)], () => 'ok'); // On a member or class, write `@without(SignedIn)`.
 */
export function without(...aspects: (AspectLike | Group)[]): Decorator {
  const named = aspects.map(toNamed);
  return decoratorFor({ name: 'without', exempts: named.map(({ source }) => source), named }) as Decorator;
}
