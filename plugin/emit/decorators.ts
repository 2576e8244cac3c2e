import type * as t from '@babel/types';
import type { Types } from '../context.js';
import { parsesLegacyDecorators } from '../decorators-transform.js';
import { decoratorsIn, placedAt, unwrap } from '../syntax.js';
import { buildCall, buildDeclaration } from './builders.js';
import type { Emitter } from './emitter.js';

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

/**
 * The legacy transform gives each decorator that is not a name a variable before the class, and then goes over
 * the whole class once more. Says whether only our calls would make it do so. Ask before they are written.
 */
export function gainsFromNaming({ file }: Emitter, node: t.Class): boolean {
  return parsesLegacyDecorators(file) && decoratorsIn(node).every(({ expression }) => expression.type === 'Identifier');
}

/** Returns the variables that the legacy transform would have made. */
export function nameDecorators({ t, names }: Emitter, node: t.Class, className: string): t.Statement[] {
  return decoratorsIn(node).flatMap((decorator) => {
    const { expression } = decorator;
    if (expression.type === 'Identifier') return [];
    const name = names.site(className, 'Decorator');
    decorator.expression = placedAt(expression, t.identifier(name));
    return buildDeclaration(t, 'const', name, expression);
  });
}
