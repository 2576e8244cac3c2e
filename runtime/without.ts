import { toAdvice } from './define-aspect.js';
import { decoratorFor } from './marks.js';
import type { AspectLike, Decorator } from './types.js';

/** Exempts a member or class from aspects that its class or a pointcut would give it: these, or all if none is named. */
export function without(...aspects: AspectLike[]): Decorator {
  const exempts = aspects.map(
    (aspect) => toAdvice(aspect, 'without, written as @without() or @without(Aspect),').source,
  );
  return decoratorFor({ name: 'without', exempts }) as Decorator;
}
