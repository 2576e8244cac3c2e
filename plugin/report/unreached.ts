import type { NodePath, Visitor } from '@babel/core';
import type * as t from '@babel/types';
import type { Target } from '../describe/targets.js';
import { classNameOf, includeNeededFor, isWeavable, memberLabelOf } from '../find/classes.js';
import { findNestedPlaces } from '../find/functions/nested.js';
import { findPlaces } from '../find/functions/places.js';
import { hoistedCallAt } from '../find/test-runners.js';
import type { Unreached } from '../messages/events.js';
import type { Pointcut } from '../pointcuts/options.js';
import type { Context } from '../syntax/context.js';
import { nodesLeadingTo } from '../syntax/nodes.js';
import type { Include } from '../types.js';

/** The file's named functions, methods and constructors that are not among `targets`. `pointcuts` reach the file. */
export function listUnreached(context: Context, targets: Target[], pointcuts: Pointcut[]): Unreached[] {
  const { t, program } = context;
  const woven = new Set(
    targets.flatMap((target): t.Node[] =>
      'members' in target ? target.members.map(({ node }) => node) : [target.path.node],
    ),
  );
  const unreached: Unreached[] = [];
  function note(node: t.Node, className: string, name: string, key: 'functions' | 'members', needed?: Include): void {
    if (woven.has(node)) return;
    // Where `include` has the kind already, it is the pattern that leaves this one out.
    const isMissing = needed && !pointcuts.some(({ include }) => include.includes(needed));
    unreached.push({ className, name, line: node.loc?.start.line, key: isMissing ? needed : key });
  }

  const places = new Map(findPlaces(context, false).map((place) => [place.path.node as t.Node, place]));
  for (const { path, className, name } of places.values()) note(path.node, className, name, 'functions');
  for (const { path, className, name } of findNestedPlaces(context, places, false)) {
    note(path.node, className, name, 'functions', 'nested');
  }
  const onTheWay = nodesLeadingTo(t, program.node, (node) => t.isClass(node));
  program.traverse({
    shouldSkip: (path: NodePath) => !onTheWay.has(path.node) || !!hoistedCallAt(path.node),
    Class(path) {
      for (const node of path.node.body.body.filter(isWeavable)) {
        if (node.type === 'ClassAccessorProperty') continue;
        note(node, classNameOf(path), memberLabelOf(context, node, path), 'members', includeNeededFor(node));
      }
    },
  } as Visitor);
  return unreached.sort((a, b) => (a.line ?? 0) - (b.line ?? 0));
}
