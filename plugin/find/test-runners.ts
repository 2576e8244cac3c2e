// Jest and Vitest move some calls above a file's imports, where a pointcut's aspect has not been imported yet.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import { staticKey } from '../syntax/nodes.js';

const HOISTED_CALLS = ['jest.mock', 'vi.mock', 'vi.hoisted'] as const;
type HoistedCall = (typeof HOISTED_CALLS)[number];

/** Which of those calls a node is, if any. Jest's can be chained, as in `jest.unmock(a).mock(b, factory)`. */
export function hoistedCallAt(node: t.Node): HoistedCall | undefined {
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const { object, property, computed } = node.callee;
  let root: t.Node = object;
  while (root.type === 'CallExpression' && root.callee.type === 'MemberExpression') root = root.callee.object;
  if (root.type !== 'Identifier') return undefined;
  const name = `${root.name === 'vitest' ? 'vi' : root.name}.${staticKey(property, computed)}`;
  return HOISTED_CALLS.find((each) => each === name);
}

/** The hoisted call that has `path` somewhere among its arguments. */
export function hoistedCallAround(path: NodePath): HoistedCall | undefined {
  const argument = path.find(({ listKey, parent }) => listKey === 'arguments' && !!hoistedCallAt(parent));
  return argument ? hoistedCallAt(argument.parent) : undefined;
}
