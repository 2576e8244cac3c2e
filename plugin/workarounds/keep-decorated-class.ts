import type * as t from '@babel/types';
import type { Types } from '../syntax/context.js';
import { buildUndefined } from '../build/builders.js';

/**
 * For a decorated class with static fields, the 2023-11 transform writes
 * `new class { static [class A {}]; }`. The TypeScript and Flow transforms, unless told
 * `allowDeclareFields`, take a field with no value for a type and remove it, class and all. With a value
 * it means the same, and stays. It is given one at the `new`, before any plugin can visit the class.
 */
export function keepDecoratedClass(t: Types, { callee }: t.NewExpression): void {
  const [first] = callee.type === 'ClassExpression' ? callee.body.body : [];
  if (first?.type === 'ClassProperty' && first.static && first.computed && !first.loc)
    first.value ??= buildUndefined(t);
}
