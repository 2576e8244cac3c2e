import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Context } from '../syntax/context.js';

/** A node as it was written, with line ends that do not depend on who saved the file. */
export function sourceOf({ t, file }: Context, node: t.Node, within: NodePath): string {
  if (file.code && typeof node.start === 'number' && node.end) {
    return file.code.slice(node.start, node.end).replace(/\r\n?/g, '\n');
  }
  // Babel was given a tree and no text. A path is the one way to a printer that a plugin is handed.
  return Object.assign(Object.create(within) as NodePath, { node: t.removeComments(t.cloneNode(node)) }).toString();
}
