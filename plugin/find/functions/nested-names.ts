// What a nested function is called: by what holds it, or else by the name after `function`.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import { sourceOf } from '../../describe/source-text.js';
import type { Context } from '../../syntax/context.js';
import { ASSIGNS_AS_IS, outermost, type PlainFunction, staticKey, unwrap } from '../../syntax/nodes.js';
import { runtimeExportIn } from '../origin.js';
import { isModuleExports } from './module-exports.js';
import { addsToFirstArgument } from './passed-on.js';
import { labelOf } from './places.js';

/** The parts of a name from the outside in, as `['A', 'prototype', 'save']`. */
type Parts = string[];

const partOf = (context: Context, key: t.Node, computed: boolean | undefined): string =>
  staticKey(key, computed) ?? `[${sourceOf(context, key, context.program)}]`;

/** `this`, a call's result and a module's `exports` add no part. */
function partsOf(context: Context, target: t.Node): Parts {
  const node = unwrap(target);
  if (isModuleExports(context, node)) return [];
  if (node.type === 'Identifier') return [node.name];
  if (node.type !== 'MemberExpression') return [];
  return [...partsOf(context, node.object), partOf(context, node.property, node.computed)];
}

function namesOfMember(context: Context, property: NodePath<t.ObjectMember>): Parts[] {
  const key = partOf(context, property.node.key, property.node.computed);
  const holders = namesOfObject(context, property.parentPath);
  return holders.length ? holders.map((parts) => [...parts, key]) : [[key]];
}

/** An object keeps its name through one call, such as `Object.freeze`, and takes that of what `Object.assign` adds it to. */
function namesOfObject(context: Context, path: NodePath): Parts[] {
  const { parent, parentPath, listKey, key } = outermost(path);
  if (parent.type !== 'CallExpression' || listKey !== 'arguments') return namesOfValue(context, path);
  const isAdded = key !== 0 && addsToFirstArgument(parent);
  const target = isAdded ? partsOf(context, parent.arguments[0]) : [];
  return target.length ? [target] : namesOfValue(context, parentPath!);
}

/** Every name that a value is given where it stands, the outermost first. */
function namesOfValue(context: Context, path: NodePath): Parts[] {
  const { parent, parentPath, key } = outermost(path);
  const named = (target: t.Node): Parts[] => [partsOf(context, target)].filter(({ length }) => length);
  const further = (): Parts[] => namesOfValue(context, parentPath!);
  switch (parent.type) {
    case 'VariableDeclarator':
      return named(parent.id);
    case 'AssignmentPattern':
      return named(parent.left);
    case 'AssignmentExpression':
      return key === 'right' && ASSIGNS_AS_IS.includes(parent.operator) ? [...further(), ...named(parent.left)] : [];
    case 'ObjectProperty':
      return key === 'value' ? namesOfMember(context, parentPath as NodePath<t.ObjectProperty>) : [];
    case 'ClassProperty':
    case 'ClassPrivateProperty':
      return key === 'value' ? [[partOf(context, parent.key, 'computed' in parent && parent.computed)]] : [];
    case 'ConditionalExpression':
      return key === 'test' ? [] : further();
    case 'LogicalExpression':
      return further();
    case 'SequenceExpression':
      return key === parent.expressions.length - 1 ? further() : [];
    case 'CallExpression':
      // Adding `weave` must not take a function out of a pointcut's reach.
      return key === 1 && runtimeExportIn(parent.callee, path.scope) === 'weave' ? further() : [];
    default:
      return [];
  }
}

/** Hooks see `A.prototype.save` as the method `save` of `A`. */
function toName(parts: Parts): { className: string; name: string } {
  const holders = parts.slice(0, -1);
  if (holders.at(-1) === 'prototype') holders.pop();
  return { className: holders.at(-1) ?? '', name: parts.at(-1)! };
}

/** Nothing for an anonymous callback. */
export function namesOfFunction(
  context: Context,
  path: NodePath<PlainFunction>,
): { className: string; name: string; labels: string[] } | undefined {
  const { node } = path;
  const held = path.isObjectMethod() ? namesOfMember(context, path) : namesOfValue(context, path);
  const names = held.length || !('id' in node && node.id) ? held : [[node.id.name]];
  if (!names.length) return undefined;
  return { ...toName(names[0]), labels: names.flatMap((parts) => [labelOf(toName(parts)), parts.join('.')]) };
}
