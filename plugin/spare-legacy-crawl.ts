import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Context } from './context.js';
import { parsesLegacyDecorators, transformsDecorators } from './decorators-transform.js';
import { pathAt, type Scope } from './emit/changes.js';
import { decoratorsIn } from './syntax.js';
import type { Target } from './targets.js';

/** The scopes of the class declarations that the legacy transform may come to. Ask before the rewrite. */
export function legacyClassScopes({ file }: Context, targets: Target[]): Map<t.Node, Scope> | undefined {
  if (!parsesLegacyDecorators(file) || !transformsDecorators(file)) return undefined;
  const declarations = targets
    .map(({ path }) => path)
    .filter(({ node }) => node.type === 'ClassDeclaration' && node.id);
  return new Map(declarations.map(({ node, scope }) => [node, scope]));
}

/**
 * The legacy transform turns a class into `let A = class {}`, and at once wraps that in more code. Babel crawls
 * the class in each new place. Moving its scope along spares the first crawl, whose findings the second replaces.
 */
export function spareLegacyCrawl(declarator: NodePath<t.VariableDeclarator>, scopes: Map<t.Node, Scope>): void {
  const { node } = declarator;
  const scope = node.init && scopes.get(node.init);
  if (!scope || !decoratorsIn(node.init as t.Class).length) return;
  scope.path = pathAt(declarator, node, 'init');
}
