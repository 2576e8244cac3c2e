import type * as t from '@babel/types';
import type { Types } from '../syntax/context.js';
import { dictionaryOf } from '../syntax/parameters.js';
import { buildAssignment, buildDeclaration, buildProperty, buildRead, buildUndefined } from '../build/builders.js';
import type { Names } from '../build/names.js';
import { isConstructor, placedAt, type WeavableFunction } from '../syntax/nodes.js';
import { buildConstructorFrame } from './constructor.js';
import { buildFrame } from './frame.js';
import { reserveNamesInCatches } from '../workarounds/hermes-catches.js';
import { keepFunctionsHoisted } from './hoisting.js';
import { guardComputedKeys, redirectArguments, redirectNewTarget } from './resumption.js';
import { storeReturns } from './returns.js';

export interface Body {
  fn: WeavableFunction;
  site: string;
  hasThis?: boolean;
  /** Class bodies are always strict. */
  mayBeSloppy?: boolean;
  aliasesArguments?: boolean;
  /** Reads the site with a check, in a function that can be called before the site's variable is set. */
  checkedSite?: t.Expression;
  /** For a nested function: the variable that holds this closure, and how the code that makes one reads the site. */
  closure?: { self: string; site: t.Expression };
  /** To stand outside the frame. */
  preface?: t.Statement;
}

function ensureBlock(t: Types, fn: WeavableFunction): t.BlockStatement {
  if (fn.body.type === 'BlockStatement') return fn.body;
  const block = placedAt(fn.body, t.blockStatement([placedAt(fn.body, t.returnStatement(fn.body))]));
  Object.assign(fn, { body: block, expression: false });
  return block;
}

const siteReader =
  (t: Types, { site, checkedSite }: Body) =>
  (): t.Expression =>
    checkedSite ? t.cloneNode(checkedSite) : t.identifier(site);

/** The first half of weaving, which leaves a function that any compiler can read. Returns its block. */
export function prepareBody(t: Types, body: Body): t.BlockStatement {
  for (const parameter of body.fn.params) guardComputedKeys(t, parameter, siteReader(t, body));
  return ensureBlock(t, body.fn);
}

/** The second half. `dictionary` has each parameter's key, and the variable that holds it. */
export function frameBody(t: Types, names: Names, body: Body, dictionary: [key: string, variable: string][]): void {
  const { fn, site, hasThis = true, mayBeSloppy = false, aliasesArguments = false } = body;
  // A woven arrow function that calls `super()` has a `_call` of its own, and has to reach the constructor's.
  const call = names.local(isConstructor(fn) ? 'construction' : 'call');
  const block = fn.body as t.BlockStatement;
  const readSite = siteReader(t, body);
  const properties = (): t.ObjectProperty[] =>
    dictionary.map(([key, variable]) => buildProperty(t, key, t.identifier(variable)));

  const savedArguments = redirectArguments(t, names, fn, call, aliasesArguments);
  const savedNewTarget = redirectNewTarget(t, names, fn, readSite);
  keepFunctionsHoisted(
    t,
    block,
    dictionary.map(([, variable]) => variable),
    mayBeSloppy,
  );
  reserveNamesInCatches(t, names, fn, site, call);
  const stored = storeReturns(t, names, fn);

  const begin = t.callExpression(t.memberExpression(readSite(), t.identifier('begin')), [
    hasThis ? t.thisExpression() : buildUndefined(t),
    t.objectExpression(properties()),
    ...(body.closure ? [t.identifier(body.closure.self)] : []),
  ]);
  const writeBack = dictionary.length
    ? [buildAssignment(t, t.objectPattern(properties()), buildRead(t, call, 'parameters'))]
    : [];
  block.body = [
    ...(body.preface ? [t.cloneNode(body.preface)] : []),
    ...savedNewTarget.before,
    buildDeclaration(t, 'const', call, begin),
    ...savedNewTarget.after,
    ...savedArguments,
    ...(isConstructor(fn) ? buildConstructorFrame : buildFrame)(t, names, { fn, site, call, writeBack, ...stored }),
  ];
}

export function weaveBody(t: Types, names: Names, body: Body): void {
  prepareBody(t, body);
  frameBody(t, names, body, dictionaryOf(body.fn));
}
