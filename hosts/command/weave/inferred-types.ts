// Woven code returns a variable of type `any`. In a copy that a type checker reads, a function without a written
// return type would lose the inferred one, and with it its callers, Angular's templates and Nest's OpenAPI document.
// So the original stands beside the woven code, in a branch that never runs:
//
//   find(id) { if (1) { ...woven...; return _result as never; } else { ...original... } }
//   count = 1 ? (...woven... as never) : ...original...;
//
// TypeScript infers from both branches, where `never` adds nothing. A minifier drops the second.
import type { BabelFile, PluginObj } from '@babel/core';
import type * as t from '@babel/types';
import type { Types } from '../../../plugin/syntax/context.js';
import { walk } from '../../../plugin/syntax/nodes.js';
import { baseOptions } from '../../weaver/config.js';
import { isTypeScript } from '../../weaver/file-kinds.js';
import { parse } from '../../weaver/parse.js';

/** The places whose value the weaving may pass through the runtime. */
const KEY_OF_VALUE: Partial<Record<t.Node['type'], string>> = {
  AssignmentExpression: 'right',
  ClassAccessorProperty: 'value',
  ClassPrivateProperty: 'value',
  ClassProperty: 'value',
  ExportDefaultDeclaration: 'declaration',
  ObjectProperty: 'value',
  ReturnStatement: 'argument',
  VariableDeclarator: 'init',
};

const isParsed = (node: t.Node): boolean => typeof node.start === 'number';
const placeOf = ({ type, start }: t.Node): string => `${type} ${start}`;
const fieldsOf = (node: t.Node): Record<string, t.Node | undefined> => node as never;

/** Those of the function itself, and not of the functions inside it. */
function returnsOf(types: Types, { body }: t.Function): t.ReturnStatement[] {
  const found: t.ReturnStatement[] = [];
  walk(types, body, (node) => {
    if (node.type === 'ReturnStatement') found.push(node);
    return types.isFunction(node) ? false : undefined;
  });
  return found;
}

function hasWovenBody(types: Types, node: t.Node): node is t.Function {
  if (!types.isFunction(node) || node.returnType || node.body.type !== 'BlockStatement') return false;
  if ('kind' in node && (node.kind === 'constructor' || node.kind === 'set')) return false;
  return returnsOf(types, node).some((statement) => !isParsed(statement));
}

function hasWovenValue(node: t.Node): boolean {
  const value = fieldsOf(node)[KEY_OF_VALUE[node.type] ?? ''];
  return !!value && !isParsed(value) && (value.type === 'CallExpression' || value.type === 'SequenceExpression');
}

/** The file as it was written. Its nodes have no comments and no lines, so that they add no line to the copy. */
function originalNodes(types: Types, { code, opts }: BabelFile): Map<string, t.Node> {
  const { cwd, filename, sourceType } = opts;
  const options = { ...baseOptions(cwd!), filename: filename!, sourceType, configFile: false, babelrc: false };
  const nodes = new Map<string, t.Node>();
  types.traverseFast(parse(code, options), (node) => {
    types.removeComments(node).loc = null;
    if (types.isFunction(node) || node.type in KEY_OF_VALUE) nodes.set(placeOf(node), node);
    // A line break in a template is text, which an escape keeps.
    if (node.type === 'TemplateElement')
      node.value.raw = node.value.raw.replace(/(?<!\\)((?:\\\\)*)\\\n/g, '$1').replaceAll('\n', '\\n');
  });
  return nodes;
}

const asNever = (types: Types, value: t.Expression | null | undefined): t.Expression =>
  types.tsAsExpression(value ?? types.buildUndefinedNode(), types.tsNeverKeyword());

/** A body that gives no value needs no copy. */
function statementsOf(types: Types, original: t.Function): t.Statement[] {
  const { body, generator } = original;
  if (body.type !== 'BlockStatement') return [types.returnStatement(body)];
  if (generator || returnsOf(types, original).some(({ argument }) => argument)) return body.body;
  return [types.returnStatement(types.tsAsExpression(types.buildUndefinedNode(), types.tsVoidKeyword()))];
}

function addOriginalBody(types: Types, woven: t.Function, original: t.Function): void {
  const block = woven.body as t.BlockStatement;
  if (block.body.at(-1)?.type !== 'ReturnStatement') block.body.push(types.returnStatement());
  for (const statement of returnsOf(types, woven)) statement.argument = asNever(types, statement.argument);
  const [live, dead] = [block.body, statementsOf(types, original)].map((each) => types.blockStatement(each));
  block.body = [types.ifStatement(types.numericLiteral(1), live, dead)];
}

function addOriginalValue(types: Types, woven: t.Node, original: t.Node): void {
  const key = KEY_OF_VALUE[woven.type]!;
  const value = fieldsOf(original)[key] as t.Expression | t.FunctionDeclaration | t.ClassDeclaration | undefined;
  if (!value) return;
  const live = asNever(types, fieldsOf(woven)[key] as t.Expression);
  fieldsOf(woven)[key] = types.conditionalExpression(types.numericLiteral(1), live, types.toExpression(value));
}

export const keepInferredTypes = ({ types }: { types: Types }): PluginObj => ({
  pre(file) {
    if (!isTypeScript(file.opts.filename!)) return;
    let originals: Map<string, t.Node> | undefined;
    walk(types, file.path.node, (node) => {
      if (!isParsed(node) || !(hasWovenValue(node) || hasWovenBody(types, node))) return undefined;
      const original = (originals ??= originalNodes(types, file)).get(placeOf(node));
      if (!original) return undefined;
      if (types.isFunction(node)) addOriginalBody(types, node, original as t.Function);
      else addOriginalValue(types, node, original);
      // Nothing inside the woven branch has a say in the type any more.
      return false;
    });
  },
  visitor: {},
});
