import type { Context } from '../context.js';
import type { Target } from '../targets.js';
import { type Criteria, findClass, straysIn } from './classes.js';
import { findFunction } from './functions.js';
import type { Stray } from './stray-decorators.js';

export interface Findings {
  /** Inner ones first, so that rewriting one never moves another that is still to come. */
  targets: Target[];
  strays: Stray[];
}

export function findTargets(context: Context, criteria: Criteria, mayCallWeave: boolean): Findings {
  const targets: Target[] = [];
  const strays: Stray[] = [];
  const add = (target: Target | undefined): void => void (target && targets.push(target));
  context.program.traverse({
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
  });
  return { targets, strays };
}
