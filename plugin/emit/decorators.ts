import type * as t from '@babel/types';
import type { Types } from '../syntax/context.js';
import { placedAt, unwrap } from '../syntax/nodes.js';
import { buildCall } from '../build/builders.js';

/** `@a.b` is called with `a` as its `this`, so the runtime is given the two apart. */
function partsOf(t: Types, expression: t.Expression): t.Expression[] {
  const node = unwrap(expression);
  if (node.type !== 'MemberExpression' || t.isSuper(node.object) || node.property.type === 'PrivateName')
    return [expression];
  return [node.object, node.computed ? node.property : t.stringLiteral((node.property as t.Identifier).name)];
}

/**
 * Babel sees one file and cannot know what `@Audit` is, so each decorator that may be an aspect goes
 * through its site, and the runtime decides.
 */
export function routeDecorators(t: Types, site: string, candidates: t.Decorator[]): void {
  for (const decorator of candidates) {
    decorator.expression = placedAt(decorator.expression, buildCall(t, site, 'use', partsOf(t, decorator.expression)));
  }
}

/** The site has to see the undecorated value, which only the innermost decorator is given. */
export function linkInnermost(
  t: Types,
  site: string,
  { decorators }: { decorators?: t.Decorator[] | null },
  candidates: t.Decorator[],
): void {
  if (decorators?.length && !candidates.includes(decorators[decorators.length - 1])) {
    decorators.push(t.decorator(buildCall(t, site, 'link')));
  }
}
