import type * as t from '@babel/types';
import { type Body, weaveBody } from '../../body/index.js';
import { walk } from '../../syntax/nodes.js';
import type { Emitter } from '../emitter.js';
import { holdClosures } from './closures.js';
import { markBodies, usesReactCompiler } from './react-compiler.js';

export interface Postponed {
  /** The program's first statement. Babel visits it after every plugin has entered the program, and before any function. */
  signal: t.EmptyStatement;
  /** Returns what has become of each function. */
  finish(): Map<t.Node, t.Node>;
}

/** `sources` has the function that each was compiled from, if it was. */
function applyWraps({ t, program, wraps }: Emitter, sources = new Map<t.Node, t.Node>()): void {
  if (!wraps.size) return;
  walk(t, program.node, (node) => {
    if (!t.isFunction(node)) return undefined;
    return wraps.get(sources.get(node) ?? node)?.(node as t.Expression) ?? false;
  });
}

/** Weaves the bodies of plain functions now, or returns the means to do it after React Compiler. */
export function weaveFunctionBodies(emitter: Emitter): Postponed | undefined {
  const { t, names, program, functionBodies } = emitter;
  if (!functionBodies.length || !usesReactCompiler(emitter)) {
    applyWraps(emitter);
    for (const body of functionBodies) weaveBody(t, names, body);
    holdClosures(emitter, new Map(functionBodies.map((body) => [body.fn, body])));
    return undefined;
  }

  const weaveMarked = markBodies(emitter);
  const signal = t.emptyStatement();
  program.node.body.unshift(signal);
  function finish(): Map<t.Node, t.Node> {
    const sources = weaveMarked();
    applyWraps(emitter, sources);
    const bodies = new Map<t.Node, Body>(functionBodies.map((body) => [body.fn, body]));
    holdClosures(emitter, new Map(Array.from(sources, ([compiled, source]) => [compiled, bodies.get(source)!])));
    program.scope.crawl();
    return new Map(Array.from(sources, ([compiled, source]) => [source, compiled]));
  }
  return { signal, finish };
}
