// A site belongs to one evaluation of its class or function, so it is declared where that evaluation begins.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Context } from '../context.js';
import { errorAt } from '../errors.js';
import { placedAt, walk } from '../syntax.js';

/** Whether the parent can evaluate `path` more than once, with no statement in between. */
function isRepeated({ parent, key, listKey }: NodePath): boolean {
  if (listKey === 'params') return true;
  switch (parent.type) {
    case 'ClassProperty':
    case 'ClassPrivateProperty':
    case 'ClassAccessorProperty':
      return key === 'value';
    case 'ForStatement':
    case 'WhileStatement':
    case 'DoWhileStatement':
      return key === 'test' || key === 'update';
    case 'ForInStatement':
    case 'ForOfStatement':
      return key === 'left';
    default:
      return false;
  }
}

/** The statement or arrow body that is evaluated once for each evaluation of `path`, if there is one. */
export function anchorOf(path: NodePath): NodePath | undefined {
  for (let current = path; !isRepeated(current); current = current.parentPath!) {
    const { parent, key } = current;
    if (key === 'body' && parent.type === 'ArrowFunctionExpression') return current;
    const isPartOfStatement = key === 'init' || key === 'declaration' || parent.type === 'LabeledStatement';
    if (current.isStatement() && !isPartOfStatement) return current;
  }
  return undefined;
}

/** Where no statement can go, a function supplies the scope. */
export function buildScoped({ t, file }: Context, before: t.Statement[], expression: t.Expression): t.Expression {
  walk(t, expression, (node, parent, key) => {
    if (node.type === 'AwaitExpression' || node.type === 'YieldExpression') {
      throw errorAt(
        file,
        node,
        'This cannot be woven in the head of a loop. Give the awaited or yielded value a variable first.',
      );
    }
    return key === 'body' && t.isFunction(parent) ? false : undefined;
  });
  return t.callExpression(
    placedAt(expression, t.arrowFunctionExpression([], t.blockStatement([...before, t.returnStatement(expression)]))),
    [],
  );
}

/** Puts statements around anchors. Only after every expression is rewritten, since it moves them. */
export class Surroundings {
  private readonly byAnchor = new Map<NodePath, { before: t.Statement[]; after: t.Statement[] }>();

  add(anchor: NodePath, before: t.Statement[], after: t.Statement[] = []): void {
    const entry = this.byAnchor.get(anchor) ?? { before: [], after: [] };
    entry.before.push(...before);
    entry.after.push(...after);
    this.byAnchor.set(anchor, entry);
  }

  insert({ t }: Context): void {
    for (const [{ node, container, key, parent }, { before, after }] of this.byAnchor) {
      if (Array.isArray(container)) {
        container.splice(container.indexOf(node), 1, ...before, node, ...after);
        continue;
      }
      const fields = parent as unknown as Record<string, t.Statement | t.Expression>;
      const current = fields[key as string];
      const statement = t.isExpression(current) ? placedAt(node, t.returnStatement(current)) : current;
      fields[key as string] = placedAt(node, t.blockStatement([...before, statement, ...after]));
      if (parent.type === 'ArrowFunctionExpression') parent.expression = false;
    }
  }
}
