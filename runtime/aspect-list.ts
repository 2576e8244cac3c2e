import { toAdvice } from './define-aspect.js';
import { misuse } from './errors.js';
import type { Advice } from './marks.js';
import { kindOf } from './values.js';

export function toAdvices(aspects: unknown, place: string): Advice[] {
  if (!Array.isArray(aspects))
    throw misuse(`${place} needs an array of aspects, such as [Audit], but got ${kindOf(aspects)}.`);
  return Array.from(aspects, (aspect, index) => toAdvice(aspect, `${place}, at aspects[${index}],`));
}
