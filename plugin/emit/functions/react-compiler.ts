// React Compiler gives up on a component that has `this` or `finally` anywhere in it, and once it has run, the
// names of a pattern's parameters are no longer in the parameters. So each function first gets only a marker:
//
//   _weaveHere(0, typeof _CartSite, typeof label);
//
// The compiler keeps that call, after the code that binds the parameters and with any variable that it renames
// renamed. `typeof` tells it that nothing is changed. The frame is then built from the marker on.
import type * as t from '@babel/types';
import { type Body, frameBody, prepareBody } from '../../body/index.js';
import type { Context, Types } from '../../syntax/context.js';
import { errorAt } from '../../messages/errors.js';
import { dictionaryOf } from '../../syntax/parameters.js';
import { hasDescendant, type Visit, walk, type WeavableFunction } from '../../syntax/nodes.js';
import type { Emitter } from '../emitter.js';

interface Marked {
  body: Body;
  keys: string[];
  /** As the function was before the compiler made a new one. */
  source: Pick<WeavableFunction, 'params' | 'body'>;
}

export const usesReactCompiler = ({ file }: Context): boolean =>
  (file.opts.plugins ?? []).some((plugin) => (plugin as { key?: string }).key === 'react-forget');

function mark(t: Types, marker: string, body: Body, index: number): Marked {
  const block = prepareBody(t, body);
  const dictionary = dictionaryOf(body.fn);
  const variables = [body.site, ...dictionary.map(([, variable]) => variable)].map((name) => t.identifier(name));
  // TypeScript deletes an import that nothing mentions yet.
  const checkedSite = body.checkedSite ?? body.closure?.site;
  const imported = checkedSite ? [t.cloneNode(checkedSite)] : [];
  const mentions = [...variables, ...imported].map((value) => t.unaryExpression('typeof', value));
  block.body.unshift(
    t.expressionStatement(t.callExpression(t.identifier(marker), [t.numericLiteral(index), ...mentions])),
  );
  return { body, keys: dictionary.map(([key]) => key), source: { params: body.fn.params, body: block } };
}

const isMarker = (node: t.Node, marker: string): node is t.ExpressionStatement & { expression: t.CallExpression } =>
  node.type === 'ExpressionStatement' &&
  node.expression.type === 'CallExpression' &&
  node.expression.callee.type === 'Identifier' &&
  node.expression.callee.name === marker;

/** The number in the function's own marker, however deep in its blocks. */
function indexIn(t: Types, fn: t.Function, marker: string): number | undefined {
  let index: number | undefined;
  walk(t, fn.body, (node) => {
    if (isMarker(node, marker)) index = (node.expression.arguments[0] as t.NumericLiteral).value;
    return index !== undefined || t.isExpression(node) || t.isFunction(node) ? false : undefined;
  });
  return index;
}

function frameFromMarker({ t, names }: Emitter, fn: WeavableFunction, marker: string, { body, keys }: Marked): void {
  const block = fn.body as t.BlockStatement;
  const position = block.body.findIndex((node) => isMarker(node, marker));
  const prologue = block.body.splice(0, position + 1);
  const [, ...mentions] = ((prologue.pop() as t.ExpressionStatement).expression as t.CallExpression).arguments;
  const [site, ...variables] = mentions.map((each) => ((each as t.UnaryExpression).argument as t.Identifier).name);
  for (const node of prologue) {
    // A hook may assign to a parameter.
    const bindsParameter =
      node.type === 'VariableDeclaration' && variables.some((name) => name in t.getBindingIdentifiers(node));
    if (bindsParameter) node.kind = 'let';
  }
  frameBody(
    t,
    names,
    { ...body, fn, site },
    keys.map((key, index) => [key, variables[index]]),
  );
  block.body.unshift(...prologue);
}

function weaveMarked(emitter: Emitter, marker: string, marked: Marked[]): Map<t.Node, t.Node> {
  const { t, file, program } = emitter;
  const sources = new Map<t.Node, t.Node>();
  const visit: Visit = (node) => {
    const index = t.isFunction(node) ? indexIn(t, node, marker) : undefined;
    if (index === undefined) return undefined;
    const fn = node as WeavableFunction;
    const { body, source } = marked[index];
    // Inside a memoized block the marker would not run on every call, so such a function is left uncompiled.
    if (!(fn.body as t.BlockStatement).body.some((each) => isMarker(each, marker)))
      Object.assign(fn, t.cloneNode({ ...fn, ...source } as WeavableFunction));
    walk(t, fn, visit);
    frameFromMarker(emitter, fn, marker, marked[index]);
    sources.set(fn, body.fn);
    return false;
  };
  walk(t, program.node, visit);
  const woven = new Set(sources.values());
  const lost = marked.find(({ body }) => !woven.has(body.fn));
  // The compiler drops a function that is never used, which is no loss.
  if (lost && hasDescendant(t, program.node, (node) => isMarker(node, marker))) {
    throw errorAt(
      file,
      lost.body.fn,
      'This function was compiled into a shape that cannot be woven. Add "use no memo" to its component.',
    );
  }
  return sources;
}

/** Returns the rest of the work. That tells, for each function that it has woven, which one it was in the source. */
export function markBodies(emitter: Emitter): () => Map<t.Node, t.Node> {
  const { t, names, functionBodies } = emitter;
  const marker = names.outer('weaveHere');
  const marked = functionBodies.map((body, index) => mark(t, marker, body, index));
  return () => weaveMarked(emitter, marker, marked);
}
