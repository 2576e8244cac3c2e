import type * as t from '@babel/types';
import type { Types } from '../syntax/context.js';
import { dictionaryOf } from '../syntax/parameters.js';
import { buildAssignment, buildDeclaration, buildProperty, buildRead, buildUndefined } from '../build/builders.js';
import type { Names } from '../build/names.js';
import { placedAt, type WeavableFunction } from '../syntax/nodes.js';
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
  const call = names.local('call');
  const block = fn.body as t.BlockStatement;
  const readSite = siteReader(t, body);
  const properties = (): t.ObjectProperty[] =>
    dictionary.map(([key, variable]) => buildProperty(t, key, t.identifier(variable)));

  const savedArguments = redirectArguments(t, names, fn, aliasesArguments);
  const savedNewTarget = redirectNewTarget(t, names, fn, readSite);
  keepFunctionsHoisted(
    t,
    block,
    dictionary.map(([, variable]) => variable),
    mayBeSloppy,
  );
  if (fn.generator) reserveNamesInCatches(t, names, block, site);
  const statements = storeReturns(t, names, block, !!fn.async && !!fn.generator);

  const begin = t.callExpression(t.memberExpression(readSite(), t.identifier('begin')), [
    hasThis ? t.thisExpression() : buildUndefined(t),
    t.objectExpression(properties()),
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
    ...buildFrame(t, names, fn, site, [...writeBack, ...statements]),
  ];
}

export function weaveBody(t: Types, names: Names, body: Body): void {
  prepareBody(t, body);
  frameBody(t, names, body, dictionaryOf(body.fn));
}
