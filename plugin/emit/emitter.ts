import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Body } from '../body/index.js';
import type { Context } from '../context.js';
import type { Imports } from './imports.js';
import type { Names } from '../build/names.js';
import { anchorOf, buildScoped, type Surroundings } from './placement.js';

/** What the rewrite of one file shares. */
export interface Emitter extends Context {
  names: Names;
  imports: Imports;
  surroundings: Surroundings;
  /** Woven last, because that moves the statements that sites are declared beside. */
  bodies: Body[];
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
  (path.container as unknown as Record<string, t.Node>)[path.key!] = anchor
    ? expression
    : buildScoped(emitter, sites, expression);
}
