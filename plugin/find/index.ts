import type { NodePath, Visitor } from '@babel/core';
import type { Context } from '../syntax/context.js';
import { nodesLeadingTo } from '../syntax/nodes.js';
import type { Target } from '../describe/targets.js';
import { type Criteria, findClass, straysIn } from './classes.js';
import { FunctionFinder } from './functions/index.js';
import type { Stray } from './stray-decorators.js';
import type { Survey } from './survey.js';
import { hoistedCallAround, hoistedCallAt } from './test-runners.js';

export interface Findings {
  /** Inner ones first, so that rewriting one never moves another that is still to come. */
  targets: Target[];
  strays: Stray[];
}

export function findTargets(context: Context, criteria: Criteria, { mayCallWeave, isWoven }: Survey): Findings {
  const functions =
    mayCallWeave || criteria.pointcuts.some(({ functions }) => functions)
      ? new FunctionFinder(context, criteria.pointcuts, isWoven)
      : undefined;
  const targets: Target[] = [];
  const strays: Stray[] = [];
  // Paths are costly, so they are made only on the way to a node that may be a target.
  const onTheWay = nodesLeadingTo(
    context.t,
    context.program.node,
    (node) => context.t.isClass(node) || (mayCallWeave && node.type === 'CallExpression'),
  );
  const add = (target: Target | undefined): void => void (target && targets.push(target));
  context.program.traverse({
    shouldSkip: (path: NodePath) => !onTheWay.has(path.node) || hoistedCallAt(path.node) === 'vi.hoisted',
    Class: {
      exit(path) {
        // A mock's factory runs late enough for the decorators that are written in it, but no pointcut means a mock.
        add(findClass(context, path, hoistedCallAround(path) ? { ...criteria, pointcuts: [] } : criteria));
        strays.push(...straysIn(path, criteria));
      },
    },
    CallExpression: {
      exit(path) {
        if (mayCallWeave) add(functions!.givenTo(path));
      },
    },
  } as Visitor);
  return { targets: targets.concat(functions?.remaining() ?? []), strays };
}
