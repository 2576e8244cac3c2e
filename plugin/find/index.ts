import type { NodePath, Visitor } from '@babel/core';
import type * as t from '@babel/types';
import type { Context } from '../context.js';
import { walk } from '../syntax.js';
import type { Target } from '../targets.js';
import { type Criteria, findClass, straysIn } from './classes.js';
import { findFunction } from './functions.js';
import type { Stray } from './stray-decorators.js';

export interface Findings {
  /** Inner ones first, so that rewriting one never moves another that is still to come. */
  targets: Target[];
  strays: Stray[];
}

function nodesLeadingTo({ t, program }: Context, isWanted: (node: t.Node) => boolean): Set<t.Node> {
  const found = new Set<t.Node>();
  function mark(parent: t.Node): void {
    if (isWanted(parent)) found.add(parent);
    walk(t, parent, (child) => {
      mark(child);
      if (found.has(child)) found.add(parent);
      return false;
    });
  }
  mark(program.node);
  return found;
}

export function findTargets(context: Context, criteria: Criteria, mayCallWeave: boolean): Findings {
  const targets: Target[] = [];
  const strays: Stray[] = [];
  // Paths are costly, so they are made only on the way to a node that may be a target.
  const onTheWay = nodesLeadingTo(
    context,
    (node) => context.t.isClass(node) || (mayCallWeave && node.type === 'CallExpression'),
  );
  const add = (target: Target | undefined): void => void (target && targets.push(target));
  context.program.traverse({
    shouldSkip: (path: NodePath) => !onTheWay.has(path.node),
    Class: {
      exit(path) {
        add(findClass(context, path, criteria));
        strays.push(...straysIn(path, criteria));
      },
    },
    CallExpression: {
      exit(path) {
        if (mayCallWeave) add(findFunction(context, path));
      },
    },
  } as Visitor);
  return { targets, strays };
}
