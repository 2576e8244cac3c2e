import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import { functionLiteralIn, isConstructor, placedAt } from '../syntax/nodes.js';
import type { Field, MemberTarget } from '../describe/targets.js';
import {
  buildCall,
  buildDeclaration,
  buildProperty,
  buildRead,
  buildUndefined,
  withHelpersAt,
} from '../build/builders.js';
import { linkInnermost, routeDecorators } from './decorators.js';
import { buildDescription, buildDetails } from './description.js';
import type { Emitter } from './emitter.js';

function emitField({ t, bodies }: Emitter, node: Field, name: string | undefined, site: string): void {
  const value = node.value!;
  const fn = functionLiteralIn(value)!;
  // As a property's value the function gets the name that the field would have given it.
  const holder =
    name === undefined ? t.objectProperty(buildRead(t, site, 'name'), value, true) : buildProperty(t, name, value);
  const owner = fn.type === 'ArrowFunctionExpression' && !node.static ? t.thisExpression() : buildUndefined(t);
  node.value = placedAt(value, buildCall(t, site, 'field', [owner, t.objectExpression([holder])]));
  bodies.push({ fn, site });
}

/** An `accessor` has no body, so an innermost decorator gives it a woven getter and setter over its own. */
function emitAccessor({ t, names, bodies }: Emitter, node: t.ClassAccessorProperty, [getter, setter]: string[]): void {
  const storage = names.local('storage');
  const half = (key: 'get' | 'set', site: string, parameters: string[]): t.ObjectProperty => {
    const own = t.memberExpression(t.memberExpression(t.identifier(storage), t.identifier(key)), t.identifier('call'));
    const forward = t.callExpression(own, [t.thisExpression(), ...parameters.map((name) => t.identifier(name))]);
    const fn = t.functionExpression(
      null,
      parameters.map((name) => t.identifier(name)),
      t.blockStatement([t.returnStatement(forward)]),
    );
    bodies.push({ fn, site });
    return t.objectProperty(t.identifier(key), fn);
  };
  const halves = t.objectExpression([half('get', getter, []), half('set', setter, ['value'])]);
  // A standard decorator gets the accessor's own halves first, and a legacy one gets them third.
  const [target, key] = ['target', 'key'].map((hint) => t.identifier(names.local(hint)));
  const parameters = [target, key, t.assignmentPattern(t.identifier(storage), t.cloneNode(target))];
  (node.decorators ??= []).push(withHelpersAt(t, node.key, t.decorator(t.arrowFunctionExpression(parameters, halves))));
}

function emitConstructor(
  emitter: Emitter,
  classPath: NodePath<t.Class>,
  classSite: string,
  member: MemberTarget,
  site: string,
): t.Statement {
  const { t, imports, bodies } = emitter;
  // Every constructor is hidden, and none is ever resumed or given a default result.
  const description = { ...member.descriptions[0], hidden: false, patterns: undefined };
  const details = buildDetails(emitter, classPath, { ...member, description, hasSeveralAspects: false });
  const [, ...args] = buildDescription(t, description, details);
  bodies.push({ fn: member.node as t.ClassMethod, site, hasThis: !classPath.node.superClass });
  const make = imports.runtime('constructorSiteV1', classPath);
  return buildDeclaration(t, 'const', site, t.callExpression(make, [t.identifier(classSite), ...args]));
}

/** Rewrites a member, and returns its sites with their declarations. */
export function emitMember(
  emitter: Emitter,
  classPath: NodePath<t.Class>,
  classSite: string,
  member: MemberTarget,
): { sites: string[]; declarations: t.Statement[] } {
  const { t, names, bodies } = emitter;
  const { node, label, descriptions, candidates } = member;
  const sites = descriptions.map(({ kind }) =>
    names.site(kind ? `${label}${kind === 'getter' ? 'Get' : 'Set'}` : label, 'Site'),
  );
  const [site] = sites;
  const { name } = descriptions[0];
  if (isConstructor(node))
    return { sites, declarations: [emitConstructor(emitter, classPath, classSite, member, site)] };

  if (name === undefined) node.key = placedAt(node.key, buildCall(t, site, 'key', [node.key as t.Expression]));
  routeDecorators(t, site, candidates);
  if (node.type === 'ClassProperty' || node.type === 'ClassPrivateProperty') {
    emitField(emitter, node, name, site);
  } else {
    linkInnermost(t, site, node, candidates);
    if (node.type === 'ClassAccessorProperty') emitAccessor(emitter, node, sites);
    else bodies.push({ fn: node, site });
  }

  const declarations = descriptions.map((description, index) => {
    const args = [
      ...buildDescription(t, description, buildDetails(emitter, classPath, { ...member, description })),
      ...(index ? [t.identifier(site)] : []),
    ];
    return buildDeclaration(t, 'const', sites[index], buildCall(t, classSite, 'member', args));
  });
  return { sites, declarations };
}
