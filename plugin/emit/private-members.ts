// `proceed` calls a member's function again. The runtime finds a public one on its class, and is given a private one by
// its decorators. For a `#private` member that has none, the class gets a private field whose initialiser hands it over.
import type * as t from '@babel/types';
import { buildCall, withHelpersAt } from '../build/builders.js';
import type { MemberTarget } from '../describe/targets.js';
import type { Types } from '../syntax/context.js';
import { isDecorated } from '../syntax/nodes.js';
import type { Emitter } from './emitter.js';

/** A method can be read. A getter or setter cannot, so a function that uses it takes its place. */
function buildAccess(t: Types, { key, kind }: t.ClassPrivateMethod): t.Expression {
  const member = t.memberExpression(t.thisExpression(), t.privateName(t.identifier(key.id.name)));
  if (kind === 'method') return member;
  if (kind === 'get') return t.functionExpression(null, [], t.blockStatement([t.returnStatement(member)]));
  const assignment = t.expressionStatement(t.assignmentExpression('=', member, t.identifier('value')));
  return t.functionExpression(null, [t.identifier('value')], t.blockStatement([assignment]));
}

export function showPrivateMembers(
  { t, names }: Emitter,
  { body }: t.Class,
  emitted: { member: MemberTarget; sites: string[] }[],
): void {
  const onInstance: t.Expression[] = [];
  const onClass: t.Expression[] = [];
  for (const { member, sites } of emitted) {
    const { node } = member;
    if (node.type !== 'ClassPrivateMethod' || isDecorated(node)) continue;
    const take = withHelpersAt(t, node, buildCall(t, sites[0], 'take', [buildAccess(t, node)]));
    (node.kind === 'method' && !node.static ? onInstance : onClass).push(take);
  }
  for (const takes of [onInstance, onClass].filter(({ length }) => length)) {
    const key = t.privateName(t.identifier(names.site('private', 'Value')));
    const value = takes.length > 1 ? t.sequenceExpression(takes) : takes[0];
    // First, since any other initialiser may call the member.
    body.body.unshift(t.classPrivateProperty(key, value, null, takes === onClass));
  }
}
