import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Context } from '../context.js';

export type Scope = NodePath['scope'];

export interface Changes {
  /** The paths of nodes that are new, or have a new parent. */
  paths: Map<t.Node, NodePath>;
  /** What has been declared in the scopes that were there before. */
  declarations: NodePath[];
}

/** Unlike a path's own `get`, this does not crawl a scope that it comes to. */
export function pathAt(parentPath: NodePath, container: object, key: string | number, listKey?: string): NodePath {
  const paths = parentPath.constructor as unknown as { get(place: object): NodePath };
  return paths.get({ parentPath, parent: parentPath.node, container, key, listKey });
}

/** Brings the paths to `wanted` up to date after a rewrite. With each node, `wanted` has its ancestors. */
export function findChanges(
  { t, program }: Context,
  wanted: Set<t.Node | null | undefined>,
  scopes: Map<t.Node, Scope>,
): Changes {
  const changes: Changes = { paths: new Map(), declarations: [] };

  function visit(path: NodePath, isInNewScope: boolean): void {
    if (!path.scope) {
      // Until a traversal makes the new scopes, a name is looked up where it was before.
      path.scope = scopes.get(path.node) ?? path.parentPath!.scope;
      changes.paths.set(path.node, path);
      const declares = path.type === 'VariableDeclaration' || path.type === 'ImportDeclaration';
      if (declares && !isInNewScope) changes.declarations.push(path);
      isInNewScope ||= path.isScope();
    }
    const parent = path.node as unknown as Record<string, t.Node | null | (t.Node | null)[] | undefined>;
    for (const field of t.VISITOR_KEYS[path.type] ?? []) {
      const child = parent[field];
      if (Array.isArray(child)) {
        for (let index = 0; index < child.length; index++) {
          if (wanted.has(child[index])) visit(pathAt(path, child, index, field), isInNewScope);
        }
      } else if (wanted.has(child)) visit(pathAt(path, parent, field), isInNewScope);
    }
  }
  visit(program, false);
  return changes;
}
