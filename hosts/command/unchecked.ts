import type { PluginObj } from '@babel/core';

/** TypeScript then reports no type error in the file. Its callers are still checked against its types. */
export const markUnchecked = (): PluginObj => ({
  pre({ path }) {
    const first = path.node.directives[0] ?? path.node.body[0];
    if (!first) return;
    // Of several such comments the last one wins.
    first.leadingComments = [...(first.leadingComments ?? []), { type: 'CommentLine', value: ' @ts-nocheck' }];
  },
  visitor: {},
});
