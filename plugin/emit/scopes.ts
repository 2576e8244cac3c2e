// The rewrite changes nodes directly, and the plugins after it trust Babel's scopes: a macro is found through
// the references of its import, and TypeScript deletes an import that has none. Crawling the file again would
// take a third of the build, only for the decorators transform to crawl each class once more. So what a plugin
// can reach without a traversal is mended here, and Babel reads the rest again when it next comes by.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Body } from '../body/index.js';
import { transformsDecorators } from '../decorators-transform.js';
import { decoratorsIn, nodesLeadingTo } from '../syntax.js';
import type { Target } from '../targets.js';
import { type Changes, findChanges, type Scope } from './changes.js';
import type { Emitter } from './emitter.js';

type Binding = Scope['bindings'][string];

const bindingsIn = ({ bindings }: Scope): Binding[] => Object.values(bindings);

const pathsOf = ({ path, referencePaths, constantViolations }: Binding): NodePath[] => [
  path,
  ...referencePaths,
  ...constantViolations,
];

/** The scopes around the targets, those in which their bindings are used, and so on. By the node of each. */
function reachableScopes(targets: Target[]): Map<t.Node, Scope> {
  const scopes = new Map<t.Node, Scope>();
  function add(scope: Scope | undefined): void {
    if (!scope || scopes.has(scope.block)) return;
    scopes.set(scope.block, scope);
    add(scope.parent);
  }
  for (const { path } of targets) add(path.scope);
  for (const scope of scopes.values()) {
    for (const path of bindingsIn(scope).flatMap(pathsOf)) add(path.scope);
  }
  return scopes;
}

const frameOf = ({ fn }: Body): t.Node | undefined =>
  (fn.body as t.BlockStatement).body.find(({ type }) => type === 'TryStatement');

function followMoves(bindings: Binding[], { paths }: Changes): void {
  const current = (path: NodePath): NodePath => paths.get(path.node) ?? path;
  for (const binding of bindings) {
    binding.path = current(binding.path);
    binding.referencePaths = binding.referencePaths.map(current);
    binding.constantViolations = binding.constantViolations.map(current);
  }
}

/** The decorators transform crawls each decorated class before any plugin comes to its methods. */
function bodiesThatWillBeCrawled({ file }: Emitter, targets: Target[]): Set<t.Node> {
  if (!transformsDecorators(file)) return new Set();
  const classes = targets.flatMap((target) => ('members' in target ? target.path.node : []));
  return new Set(classes.filter((node) => decoratorsIn(node).length).map(({ body }) => body));
}

function declare(emitter: Emitter, targets: Target[], { declarations }: Changes): void {
  const { t, program, names } = emitter;
  const crawled = bodiesThatWillBeCrawled(emitter, targets);
  for (const path of declarations) {
    const { scope } = path;
    if (scope !== program.scope) {
      // Babel crawls a scope that is not `inited` as soon as a path enters it.
      if (!crawled.has(scope.path.parent)) Object.assign(scope, { inited: false });
    } else if (Object.keys(t.getBindingIdentifiers(path.node)).some((name) => names.isOuter(name))) {
      scope.registerDeclaration(path);
    }
  }
}

function noteUse(path: NodePath, name: string): void {
  const binding = path.scope.getBinding(name);
  if (path.key === 'left') binding?.reassign(path.parentPath!);
  else if (path.isReferencedIdentifier()) binding?.reference(path);
}

export function mendScopes(emitter: Emitter, targets: Target[]): void {
  const { t, program, names, bodies, classNames } = emitter;
  const scopes = reachableScopes(targets);
  const bindings = [...scopes.values()].flatMap(bindingsIn);
  const reachable = new Set(bindings.flatMap(pathsOf).map(({ node }) => node));
  const isOurs = (node: t.Node): node is t.Identifier =>
    node.type === 'Identifier' && (names.isOuter(node.name) || classNames.has(node));
  // Nothing outside leads into a function that uses only its own variables.
  const closed = new Set(bodies.filter(({ fn }) => !scopes.has(fn)).map(frameOf));
  const wanted = nodesLeadingTo(t, program.node, (node) => isOurs(node) || reachable.has(node), closed);

  const changes = findChanges(emitter, wanted, scopes);
  followMoves(bindings, changes);
  declare(emitter, targets, changes);
  for (const [node, path] of changes.paths) if (isOurs(node)) noteUse(path, node.name);
}
