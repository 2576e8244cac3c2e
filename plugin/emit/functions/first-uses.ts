// A declared function is hoisted, so its site has to stand before the first statement that may lead to a call.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Types } from '../../context.js';

const declarationIn = (statement: t.Statement): t.Node =>
  ('declaration' in statement && statement.declaration) || statement;

const RUNS_NOTHING = /^(FunctionDeclaration|TSDeclareFunction|DeclareFunction|ImportDeclaration)$/;

/** For each function that `statements` declare, the first of them that names it, or names a function that does. */
export function findFirstUses(t: Types, statements: NodePath<t.Statement>[]): Map<string, NodePath> {
  const declared = new Map<string, t.Node>();
  for (const node of statements.map(({ node }) => declarationIn(node))) {
    if (node.type === 'FunctionDeclaration' && node.id) declared.set(node.id.name, node);
  }

  const firstUses = new Map<string, NodePath>();
  for (const statement of statements) {
    if (RUNS_NOTHING.test(declarationIn(statement.node).type)) continue;
    const reached: t.Node[] = [statement.node];
    const reach = (name: string): void => {
      if (!declared.has(name) || firstUses.has(name)) return;
      firstUses.set(name, statement);
      reached.push(declared.get(name)!);
    };
    for (const root of reached) {
      t.traverseFast(root, (node) => {
        if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier') return;
        for (const name of node.name === 'eval' ? declared.keys() : [node.name]) reach(name);
      });
    }
  }
  return firstUses;
}
