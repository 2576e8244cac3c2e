import type { PluginObj } from '@babel/core';
import type * as t from '@babel/types';
import type { Types } from '../../plugin/syntax/context.js';
import { walk } from '../../plugin/syntax/nodes.js';

/**
 * How woven code leads back to its source.
 * - `all`: by a source map, in which the calls of hooks have the first and last lines of their member.
 * - `own-code`: by a map that leaves out what we wrote, since a coverage tool counts whatever the map has.
 * - `same-lines`: by keeping each line where it was, for a host that reads no map.
 */
export type Mapping = 'all' | 'own-code' | 'same-lines';

/** With no `loc` at all, a node would be mapped to the place of the code before it. */
const NOWHERE = { start: {}, end: {} } as t.SourceLocation;

/** Runs after the weaving. Only parsed nodes have a `start`, and a statement with a `loc` stands for a parsed one. */
export const unmapGenerated = ({ types }: { types: Types }): PluginObj => ({
  pre({ path }) {
    walk(types, path.node, (node) => {
      const isOwn = typeof node.start === 'number' || (!!node.loc && types.isStatement(node));
      if (!isOwn) node.loc = NOWHERE;
      return undefined;
    });
  },
  visitor: {},
});

/** Compiled decorators are printed above their members. With lines of their own, they would push the members down. */
export const unmapDecorators = ({ types }: { types: Types }): PluginObj => ({
  pre({ path }) {
    types.traverseFast(path.node, (node) => {
      if (node.type === 'Decorator') types.traverseFast(node, (part) => void (part.loc = NOWHERE));
    });
  },
  visitor: {},
});
