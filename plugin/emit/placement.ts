// A site belongs to one evaluation of its class or function, so it is declared where that evaluation begins.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Context } from '../syntax/context.js';
import { errorAt } from '../messages/errors.js';
import { placedAt, walk } from '../syntax/nodes.js';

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

/** Without the work that a path's `replaceWith` does. The path goes on pointing at the old node. */
export function replaceNode({ container, key }: NodePath, node: t.Node): void {
  (container as unknown as Record<string, t.Node>)[key!] = node;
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

/** A comment between two statements belongs to both, and would be printed before whatever is put between them. */
function keepCommentsWith(next: t.Node | undefined, previous: t.Node | undefined): void {
  const comments = next?.leadingComments;
  if (!comments || !previous?.trailingComments) return;
  previous.trailingComments = previous.trailingComments.filter(
    (comment) => !comments.includes(comment) || comment.loc?.start.line === previous.loc?.end.line,
  );
}

/** Puts statements around anchors. Only after every expression is rewritten, since it moves them. */
export class Surroundings {
  private readonly byAnchor = new Map<NodePath, { before: t.Statement[]; after: t.Statement[] }>();
  private readonly dropped = new Set<NodePath>();

  add(anchor: NodePath, before: t.Statement[], after: t.Statement[] = []): void {
    const entry = this.byAnchor.get(anchor) ?? { before: [], after: [] };
    entry.before.push(...before);
    entry.after.push(...after);
    this.byAnchor.set(anchor, entry);
  }

  /** Ahead of what was added before the anchor so far, which may need it. */
  addFirst(anchor: NodePath, statements: t.Statement[]): void {
    this.add(anchor, []);
    this.byAnchor.get(anchor)!.before.unshift(...statements);
  }

  /** Takes a statement out of its list. What is added around it stays. */
  drop(anchor: NodePath): void {
    this.dropped.add(anchor);
  }

  insert({ t }: Context): void {
    for (const [anchor, { before, after }] of this.byAnchor) {
      const { node, container, key, parent } = anchor;
      if (Array.isArray(container)) {
        const index = container.indexOf(node);
        const statements = [...before, ...(this.dropped.has(anchor) ? [] : [node]), ...after];
        if (this.dropped.has(anchor)) t.inheritsComments(statements[0], node);
        container.splice(index, 1, ...statements);
        if (before.length) keepCommentsWith(node, container[index - 1]);
        if (after.length) keepCommentsWith(container[index + statements.length], node);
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
