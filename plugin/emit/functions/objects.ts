// A method cannot be wrapped in a call, so the sites of an object literal's members get their functions from the object.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import { asPure } from '../../build/builders.js';
import { declarationOf, outermost, placedAt } from '../../syntax/nodes.js';
import type { Emitter } from '../emitter.js';
import { replaceNode } from '../placement.js';

/** The site of each woven property. */
export type MemberSites = Map<t.Node, string>;

/** A spread may replace an earlier member, and then the object's function is not the site's. */
function watchSpreads({ t, imports }: Emitter, object: NodePath<t.ObjectExpression>, sites: MemberSites): void {
  const earlier: string[] = [];
  for (const property of object.node.properties) {
    if (sites.has(property)) earlier.push(sites.get(property)!);
    if (property.type !== 'SpreadElement' || !earlier.length) continue;
    const list = t.arrayExpression(earlier.map((site) => t.identifier(site)));
    property.argument = t.callExpression(imports.runtime('spreadOverV1', object), [property.argument, list]);
  }
}

export function holdMembersOf(emitter: Emitter, object: NodePath<t.ObjectExpression>, sites: MemberSites): void {
  const { t, imports, surroundings } = emitter;
  const hold = (value: t.Expression): t.Expression =>
    t.callExpression(imports.runtime('holdMembersV1', object), [
      value,
      t.arrayExpression(Array.from(sites.values(), (site) => t.identifier(site))),
    ]);
  watchSpreads(emitter, object, sites);

  const { parent, parentPath } = outermost(object);
  // Node reads the names of a CommonJS module's exports from this very shape.
  const isModule =
    t.isAssignmentExpression(parent, { operator: '=' }) && t.matchesPattern(parent.left, 'module.exports');
  if (isModule && parentPath!.parent.type === 'ExpressionStatement') {
    surroundings.add(
      declarationOf(object),
      [],
      [t.expressionStatement(hold(t.cloneNode(parent.left as t.Expression, true, true)))],
    );
  } else if (isModule) {
    replaceNode(parentPath!, placedAt(parent, hold(parent)));
  } else {
    const held = placedAt(object.node, hold(object.node));
    replaceNode(object, imports.commonJs ? held : asPure(t, held));
  }
}
