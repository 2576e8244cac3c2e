import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import { RUNTIME } from '../syntax/context.js';
import { staticKey, unwrap } from '../syntax/nodes.js';

/** Where a value was imported from. `name` is undefined for the whole module. */
export interface Origin {
  source: string;
  name?: string;
}

const pick = (origin: Origin | undefined, name: string | undefined): Origin | undefined =>
  origin && { source: origin.source, name: origin.name === undefined ? (name ?? '') : `${origin.name}.${name}` };

function originOfBinding(name: string, scope: NodePath['scope'], seen: Set<t.Node>): Origin | undefined {
  const binding = scope.getBinding(name);
  // Not `constant`, which newer Babel denies to imports because they are live.
  if (!binding || binding.constantViolations.length || seen.has(binding.identifier)) return undefined;
  seen.add(binding.identifier);
  const { node, parent } = binding.path;
  if (parent.type === 'ImportDeclaration') {
    const source = parent.source.value;
    // A CommonJS module's default import is the whole module.
    return node.type === 'ImportSpecifier' ? { source, name: staticKey(node.imported, false) } : { source };
  }
  if (node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference') {
    return { source: node.moduleReference.expression.value };
  }
  if (node.type !== 'VariableDeclarator' || !node.init) return undefined;
  const origin = originOf(node.init, binding.path.scope, seen);
  if (node.id.type !== 'ObjectPattern') return node.id.type === 'Identifier' ? origin : undefined;
  const property = node.id.properties.find(
    (each) => each.type === 'ObjectProperty' && each.value === binding.identifier,
  );
  return property?.type === 'ObjectProperty' ? pick(origin, staticKey(property.key, property.computed)) : undefined;
}

/** Follows imports, `require`, aliases and property reads. The result of any other call has no origin. */
export function originOf(expression: t.Node, scope: NodePath['scope'], seen = new Set<t.Node>()): Origin | undefined {
  const node = unwrap(expression);
  switch (node.type) {
    case 'Identifier':
      return originOfBinding(node.name, scope, seen);
    case 'MemberExpression':
      return pick(originOf(node.object, scope, seen), staticKey(node.property, node.computed));
    case 'CallExpression': {
      const {
        callee,
        arguments: [source],
      } = node;
      const isRequire = callee.type === 'Identifier' && callee.name === 'require';
      return isRequire && source?.type === 'StringLiteral' ? { source: source.value } : undefined;
    }
    default:
      return undefined;
  }
}

/** The name of the runtime's export that an expression stands for, if any. */
export function runtimeExportIn(expression: t.Node, scope: NodePath['scope']): string | undefined {
  const origin = originOf(expression, scope);
  return origin?.source === RUNTIME ? origin.name : undefined;
}

/** Whether a call is `defineAspect(...)`, or the second call in `defineAspect<Types>()(...)`. */
export function definesAspect({ callee }: t.CallExpression, scope: NodePath['scope']): boolean {
  const inner = unwrap(callee);
  return runtimeExportIn(inner.type === 'CallExpression' ? inner.callee : inner, scope) === 'defineAspect';
}

/** The import source of `@name` or `@name(...)`. */
export function sourceOfDecorator({ expression }: t.Decorator, scope: NodePath['scope']): string | undefined {
  let node = unwrap(expression);
  while (node.type === 'CallExpression') node = unwrap(node.callee);
  return originOf(node, scope)?.source;
}
