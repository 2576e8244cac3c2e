// A declared function is hoisted, so its site has to stand before the first statement that may lead to a call.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Types } from '../../syntax/context.js';

const declarationIn = (statement: t.Statement): t.Node =>
  ('declaration' in statement && statement.declaration) || statement;

const RUNS_NOTHING = /^(FunctionDeclaration|TSDeclareFunction|DeclareFunction|ImportDeclaration)$/;

/** The variables that a module's imports declare. */
const importedBy = (statements: t.Statement[]): string[] =>
  statements.flatMap((node) =>
    node.type === 'ImportDeclaration' ? node.specifiers.map(({ local }) => local.name) : [],
  );

/** The variables that an export shows to other modules as soon as they are hoisted. */
function exportedBy(statement: t.Statement): string[] {
  if (statement.type !== 'ExportNamedDeclaration' && statement.type !== 'ExportDefaultDeclaration') return [];
  if (statement.declaration?.type === 'FunctionDeclaration') return [hoistedName(statement.declaration)];
  if (statement.type === 'ExportDefaultDeclaration' || statement.source) return [];
  return statement.specifiers.flatMap((each) => ('local' in each ? each.local.name : []));
}

export const hoistedName = ({ id }: t.FunctionDeclaration): string => id?.name ?? 'default';

/**
 * For each function that `statements` declare, the first of them that names it, or names a function that does.
 * In a cycle, what is imported can call what is exported, so to name an import is to name every export.
 */
export function findFirstUses(t: Types, statements: NodePath<t.Statement>[]): Map<string, NodePath> {
  const nodes = statements.map(({ node }) => node);
  const declared = new Map<string, t.Node>();
  for (const node of nodes.map(declarationIn)) {
    if (node.type === 'FunctionDeclaration') declared.set(hoistedName(node), node);
  }
  const imported = new Set(importedBy(nodes));
  const unreachedExports = nodes.flatMap(exportedBy);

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
        if (imported.has(node.name)) unreachedExports.splice(0).forEach(reach);
      });
    }
  }
  return firstUses;
}
