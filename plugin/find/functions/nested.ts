// The functions that have a name of their own and stand anywhere but at the top level, for `include: ['nested']`.
import type { NodePath, Visitor } from '@babel/core';
import type * as t from '@babel/types';
import type { Context } from '../../syntax/context.js';
import { keyOf, nodesLeadingTo, outermost, type PlainFunction, unwrap } from '../../syntax/nodes.js';
import { definesAspect, runtimeExportIn } from '../origin.js';
import { hoistedCallAt } from '../test-runners.js';
import { isModuleExports } from './module-exports.js';
import { namesOfFunction } from './nested-names.js';
import { GENERATED_NAME, liveProperties } from './places.js';

export interface NestedPlace {
  path: NodePath<PlainFunction>;
  className: string;
  name: string;
  /** All that a pattern may call it: `req.get` and `req.header`, after `req.get = req.header = ...`. */
  labels: string[];
}

/** Weaving an aspect's hooks would have aspects advise each other without end. */
function holdsAspects({ parent, listKey, key, scope }: NodePath): boolean {
  if (listKey !== 'arguments' || parent.type !== 'CallExpression') return false;
  const callee = runtimeExportIn(parent.callee, scope);
  return definesAspect(parent, scope) || callee === 'nest' || (callee === 'weave' && key === 0);
}

/** Node finds the names of a CommonJS module's exports by the exact text of `Object.defineProperty(exports, ...)`. */
function definesExport(context: Context, node: t.Node): boolean {
  if (node.type !== 'CallExpression' || !context.t.matchesPattern(node.callee, 'Object.defineProperty')) return false;
  return node.arguments.length > 0 && isModuleExports(context, unwrap(node.arguments[0]));
}

function isGenerated({ node }: NodePath): boolean {
  const id = node.type === 'VariableDeclarator' || node.type === 'FunctionDeclaration' ? node.id : undefined;
  return id?.type === 'Identifier' && GENERATED_NAME.test(id.name);
}

/** The block whose start a declared function is hoisted to. */
function blockOf(path: NodePath): t.Node {
  const parent = path.parentPath!;
  if (parent.isLabeledStatement() || parent.isExportDeclaration() || parent.isSwitchCase()) return blockOf(parent);
  return parent.isIfStatement() ? path.node : parent.node;
}

/** `topLevel` has the functions that a pointcut reaches without `include`. */
export function findNestedPlaces(context: Context, topLevel: Map<t.Node, unknown>, isWoven: boolean): NestedPlace[] {
  const { t, program } = context;
  const found: NodePath<PlainFunction>[] = [];
  /** Aspects, and what a later declaration or property of the same name replaces, which can never be called. */
  const leftOut = new Set<t.Node>();
  const declaredByBlock = new Map<t.Node, Map<string | undefined, t.Node>>();
  const onTheWay = nodesLeadingTo(t, program.node, (node) => t.isFunction(node));

  program.traverse({
    shouldSkip: (path: NodePath) =>
      !onTheWay.has(path.node) ||
      leftOut.has(path.node) ||
      !!hoistedCallAt(path.node) ||
      definesExport(context, path.node) ||
      (isWoven && isGenerated(path)),
    enter(path: NodePath) {
      // Not in `shouldSkip`, which is asked before a path has its scope. `path.skip` would stay for other traversals.
      if (holdsAspects(path)) t.traverseFast(path.node, (node) => void leftOut.add(node));
    },
    ObjectExpression(path) {
      const live = new Set<t.Node>(liveProperties(path).map(({ node }) => node));
      for (const node of path.node.properties) {
        if (node.type !== 'SpreadElement' && !live.has(node) && keyOf(node) !== '__proto__') leftOut.add(node);
      }
    },
    FunctionDeclaration(path) {
      const block = blockOf(path);
      const declared = declaredByBlock.get(block) ?? new Map<string | undefined, t.Node>();
      const earlier = declared.get(path.node.id?.name);
      if (earlier) leftOut.add(earlier);
      declaredByBlock.set(block, declared.set(path.node.id?.name, path.node));
    },
    Function(path) {
      const { parent, key } = outermost(path);
      const isOfClass =
        path.parent.type === 'ClassBody' || (key === 'value' && /^Class(Private)?Property$/.test(parent.type));
      const setsPrototype = parent.type === 'ObjectProperty' && !parent.computed && keyOf(parent) === '__proto__';
      if (!isOfClass && !setsPrototype && !topLevel.has(path.node)) found.push(path as NodePath<PlainFunction>);
    },
  } as Visitor);

  return found.flatMap((path) => {
    const names = leftOut.has(path.node) ? undefined : namesOfFunction(context, path);
    return names ? { path, ...names } : [];
  });
}
