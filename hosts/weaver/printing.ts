// Woven code goes on to another compiler, which must read in it what it would have read in the source.
import type { BabelFile, PluginObj } from '@babel/core';
import type * as t from '@babel/types';
import type { Types } from '../../plugin/syntax/context.js';
import { walk } from '../../plugin/syntax/nodes.js';

const PRAGMA = /@jsx|@ts-(no)?check|@flow|^\/\s*<(reference|amd)/;

/** Babel prints `(<b />).toString()` without its parentheses, which TypeScript and oxc cannot parse. */
function keepParenthesesOfJsx(types: Types, parent: t.Node): void {
  walk(types, parent, (node) => {
    const isJsx = node.type === 'JSXElement' || node.type === 'JSXFragment';
    if (!isJsx || !node.extra?.parenthesized) return undefined;
    keepParenthesesOfJsx(types, node);
    return types.parenthesizedExpression(node);
  });
}

/** The comments above all code. */
function headerOf({ ast, code }: BabelFile): t.Comment[] {
  const header: t.Comment[] = [];
  for (const comment of ast.comments ?? []) {
    const start = header.at(-1)?.end ?? ast.program.interpreter?.end ?? 0;
    if (code.slice(start, comment.start).trim()) break;
    header.push(comment);
  }
  return header;
}

/** TypeScript heeds `@jsx`, `@ts-nocheck` and `/// <reference>` only above all code, so they go above our imports. */
function keepPragmasFirst(file: BabelFile): void {
  const { body, directives } = file.path.node;
  const header = headerOf(file);
  if (directives.length || !header.some(({ value }) => PRAGMA.test(value))) return;
  // Babel prints a comment only once, at the first node that has it.
  body[0].leadingComments = [...header, ...(body[0].leadingComments ?? [])];
}

export const keepPrintable = ({ types }: { types: Types }): PluginObj => ({
  visitor: {},
  post(file) {
    if (!/\.[mc]?ts$/.test(file.opts.filename!)) keepParenthesesOfJsx(types, file.path.node);
    keepPragmasFirst(file);
  },
});
