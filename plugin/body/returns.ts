import type * as t from '@babel/types';
import type { Types } from '../syntax/context.js';
import { buildAssignment, buildDeclaration, buildUndefined } from '../build/builders.js';
import type { Names } from '../build/names.js';
import {
  isConstructor,
  isOwnCode,
  placedAt,
  unwrap,
  type Visit,
  walk,
  type WeavableFunction,
} from '../syntax/nodes.js';

function freeLabel(t: Types, block: t.BlockStatement, wanted: string): string {
  const taken = new Set<string>();
  walk(t, block, (node) => {
    if (node.type === 'LabeledStatement') taken.add(node.label.name);
    return isOwnCode(t, node) ? undefined : false;
  });
  let label = wanted;
  while (taken.has(label)) label += '_';
  return label;
}

/** An assignment would name a function or class after our variable. */
function keepAnonymous(t: Types, value: t.Expression): t.Expression {
  const node = unwrap(value);
  const isAnonymous = (t.isFunction(node) || t.isClass(node)) && !(node as t.Class).id;
  return isAnonymous ? t.sequenceExpression([buildUndefined(t), value]) : value;
}

export interface StoredReturns {
  statements: t.Statement[];
  /** Whether the statements keep the value in the variable `_result`. */
  usesResult: boolean;
  /** The body's only `return`, if that was its last statement. It has been taken out. */
  final?: t.ReturnStatement;
}

/**
 * Makes each `return x` store `x` and leave the body.
 *
 * It leaves by `break`. A `return` would have Hermes copy our `finally` into any `catch` of the user's that it stands in,
 * where a minifier may have given the caught error one of our names. A constructor keeps its `return`, because
 * TypeScript would not find its `super()` inside a labelled block.
 */
export function storeReturns(t: Types, names: Names, fn: WeavableFunction): StoredReturns {
  const block = fn.body as t.BlockStatement;
  // The `return` of an async generator waits for its value inside the user's `try`.
  const awaits = fn.async && fn.generator;
  const result = (): t.Identifier => t.identifier(names.local('result'));
  const last = block.body[block.body.length - 1];
  let label: string | undefined;
  let returns = 0;
  let mayBeCancelled = false;

  const visit: Visit = (node) => {
    if (node.type === 'ReturnStatement') return rewrite(node);
    if (node.type === 'TryStatement') return rewriteTry(node);
    if (node.type === 'BlockStatement') return rewriteBlock(node);
    return isOwnCode(t, node) ? undefined : false;
  };

  /** Among statements, a rewritten `return` needs no block of its own. */
  function rewriteBlock(node: t.BlockStatement): false {
    const original = node.body.slice();
    walk(t, node, visit);
    node.body = node.body.flatMap((statement, index) =>
      original[index].type === 'ReturnStatement' && statement.type === 'BlockStatement' ? statement.body : statement,
    );
    return false;
  }

  function rewrite(node: t.ReturnStatement): t.Statement {
    returns++;
    const { argument } = node;
    const value = argument ? (awaits ? t.awaitExpression(argument) : keepAnonymous(t, argument)) : buildUndefined(t);
    if (isConstructor(fn)) return Object.assign(node, { argument: t.assignmentExpression('=', result(), value) });
    const store = t.inheritsComments(placedAt(node, buildAssignment(t, result(), value)), node);
    if (node === last) return store;
    label ??= freeLabel(t, block, names.local('body'));
    return placedAt(node, t.blockStatement([store, t.breakStatement(t.identifier(label))]));
  }

  function rewriteTry(node: t.TryStatement): false {
    const before = returns;
    rewriteBlock(node.block);
    if (node.handler) rewriteBlock(node.handler.body);
    const beforeFinalizer = returns;
    const { finalizer } = node;
    if (finalizer) rewriteBlock(finalizer);
    if (finalizer && returns > beforeFinalizer) {
      // If the finalizer's own `return` is cancelled, the one that was already on its way still counts.
      const saved = names.local('saved');
      finalizer.body = [
        buildDeclaration(t, 'const', saved, result()),
        t.blockStatement(finalizer.body),
        buildAssignment(t, result(), t.identifier(saved)),
      ];
    }
    mayBeCancelled ||= returns > before;
    return false;
  }

  rewriteBlock(block);
  const statements = block.body;
  // A `break` or a caught error can cancel a `return`, whose value must not outlive it.
  if (mayBeCancelled && last.type !== 'ReturnStatement')
    statements.push(buildAssignment(t, result(), buildUndefined(t)));
  const usesResult = returns > 0;
  if (isConstructor(fn)) return { statements, usesResult };
  if (label) return { statements: [t.labeledStatement(t.identifier(label), t.blockStatement(statements))], usesResult };
  // What the body is `using` has to be disposed of before the exit hooks run.
  const disposes = statements.some((node) => node.type === 'VariableDeclaration' && node.kind.endsWith('using'));
  if (disposes) return { statements: [t.blockStatement(statements)], usesResult };
  // A generator saves its registers at each `yield`, and the arguments of a call that is under way are among them.
  if (!usesResult || fn.generator) return { statements, usesResult };
  return { statements: statements.slice(0, -1), usesResult: false, final: last as t.ReturnStatement };
}
