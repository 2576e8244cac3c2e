import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Context } from '../syntax/context.js';
import { describeMember } from '../describe/member.js';
import { parametersIn } from '../syntax/parameters.js';
import { sourceOf } from '../describe/source-text.js';
import { errorAt } from '../messages/errors.js';
import type { Matcher } from '../pointcuts/patterns.js';
import type { Pointcut } from '../pointcuts/options.js';
import { functionLiteralIn, inferredName, isConstructor, keyOf, unwrap } from '../syntax/nodes.js';
import type { ClassTarget, MemberNode, MemberTarget } from '../describe/targets.js';
import type { Include } from '../types.js';
import { sourceOfDecorator } from './origin.js';
import type { Stray } from './stray-decorators.js';

export interface Criteria {
  ignores: Matcher;
  /** Those whose `files` match. */
  pointcuts: Pointcut[];
}

type Element = t.ClassBody['body'][number];

export function isWeavable(node: Element): node is MemberNode {
  switch (node.type) {
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      return true;
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return !!functionLiteralIn(node.value);
    default:
      return node.type === 'ClassAccessorProperty' && !isOnlyDeclared(node);
  }
}

const isOnlyDeclared = (node: Element): boolean =>
  ('abstract' in node && !!node.abstract) || ('declare' in node && !!node.declare);

/** What a pointcut has to include to reach the member. Without that it is public, and its class's aspects cover it. */
export function includeNeededFor(node: MemberNode): Include | undefined {
  if (isConstructor(node)) return 'constructors';
  const access = node.key.type === 'PrivateName' ? 'private' : 'accessibility' in node && node.accessibility;
  return access && access !== 'public' ? 'private' : undefined;
}

export const classNameOf = (path: NodePath<t.Class>): string => path.node.id?.name ?? inferredName(path) ?? '';

/** The member's name, or for a computed key its source in brackets. */
export const memberLabelOf = (context: Context, node: MemberNode, path: NodePath): string =>
  keyOf(node) ?? `[${sourceOf(context, node.key, path)}]`;

function candidatesOn(node: t.Node, path: NodePath, { ignores }: Criteria): t.Decorator[] {
  return ((node as t.ClassMethod).decorators ?? []).filter((decorator) => {
    const source = sourceOfDecorator(decorator, path.scope);
    return source === undefined || !ignores(source);
  });
}

export function straysIn(path: NodePath<t.Class>, criteria: Criteria): Stray[] {
  const on = (place: Stray['on'], nodes: t.Node[]): Stray[] =>
    nodes.flatMap((node) => candidatesOn(node, path, criteria)).map((decorator) => ({ decorator, on: place }));
  return [
    ...on('parameter', parametersIn(path.node)),
    ...on('declaration', path.node.body.body.filter(isOnlyDeclared)),
  ];
}

/**
 * Whether a pointcut is to reach a subclass in which it weaves no member, in case its aspect is `inherited`. That makes
 * the file import the aspect, so it is not done for a pointcut that only picks members, nor for a mere kind of error.
 */
function mayMeanInherited({ written }: Pointcut, base: string): boolean {
  if (written.extends !== undefined || written.classes !== undefined) return true;
  return written.members === undefined && !base.endsWith('Error');
}

export function findClass(context: Context, path: NodePath<t.Class>, criteria: Criteria): ClassTarget | undefined {
  const name = classNameOf(path);
  const candidates = candidatesOn(path.node, path, criteria);
  const { superClass } = path.node;
  const base = superClass && sourceOf(context, unwrap(superClass), path);
  const classPointcuts = criteria.pointcuts.filter(
    (pointcut) => pointcut.classes(name || '(anonymous)') && (!pointcut.extends || (base && pointcut.extends(base))),
  );
  const members: MemberTarget[] = [];

  for (const node of path.node.body.body) {
    const [misplaced] = node.type === 'TSDeclareMethod' ? candidatesOn(node, path, criteria) : [];
    if (misplaced)
      throw errorAt(
        context.file,
        misplaced,
        'This method has no body to weave. Move the decorator to its implementation.',
      );
  }

  for (const node of path.node.body.body.filter(isWeavable)) {
    const label = memberLabelOf(context, node, path);
    const needed = includeNeededFor(node);
    const own = isConstructor(node) ? [] : candidatesOn(node, path, criteria);
    const pointcuts = classPointcuts.filter(
      ({ members, include }) => (!needed || include.includes(needed)) && members(label),
    );
    const aspects = own.length + pointcuts.length + (needed ? 0 : candidates.length);
    if (aspects) {
      members.push({
        node,
        label,
        descriptions: describeMember(context, node, path, !needed),
        candidates: own,
        pointcuts,
        hasSeveralAspects: aspects > 1,
      });
    }
  }
  const pointcuts = classPointcuts.filter(
    (pointcut) =>
      base && (mayMeanInherited(pointcut, base) || members.some((member) => member.pointcuts.includes(pointcut))),
  );
  const isReached = members.length || candidates.length || pointcuts.length;
  return isReached ? { path, name, base, candidates, members, pointcuts } : undefined;
}

/** The names of the class's public instance fields that hold a function, and that no aspect can reach. */
export const unwovenFieldsOf = ({ path, members }: ClassTarget): string[] =>
  path.node.body.body
    .filter(isWeavable)
    .filter((node) => node.type === 'ClassProperty' && !node.static && !includeNeededFor(node))
    .filter((node) => !members.some((member) => member.node === node))
    .flatMap((node) => keyOf(node) ?? []);
