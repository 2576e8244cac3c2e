import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Body } from '../body/index.js';
import type { Context } from '../syntax/context.js';
import type { Imports } from './imports.js';
import type { Names } from '../build/names.js';
import { anchorOf, buildScoped, replaceNode, type Surroundings } from './placement.js';
import type { PointcutFunctions } from './pointcuts.js';

/** What the rewrite of one file shares. */
export interface Emitter extends Context {
  names: Names;
  imports: Imports;
  pointcuts: PointcutFunctions;
  surroundings: Surroundings;
  /** The sites of nested functions, which stand at the top of the file. */
  nestedSites: t.Statement[];
  /** Woven last, because that moves the statements that sites are declared beside. */
  bodies: Body[];
  /** The bodies of plain functions, which may have to wait for React Compiler. */
  functionBodies: Body[];
  /** Builds what is to stand in the place of a function at the top level. That waits too: a call would hide it. */
  wraps: Map<t.Node, (fn: t.Expression) => t.Expression>;
}

/** Puts `expression` in the place of `path`, with `sites` declared anew for each evaluation of it. */
export function replaceWithSites(
  emitter: Emitter,
  path: NodePath,
  sites: t.Statement[],
  expression: t.Expression,
): void {
  const anchor = anchorOf(path);
  if (anchor) emitter.surroundings.add(anchor, sites);
  replaceNode(path, anchor ? expression : buildScoped(emitter, sites, expression));
}
