import type * as t from '@babel/types';
import type { Types } from '../context.js';
import { dictionaryOf } from '../parameters.js';
import {
  buildAssignment,
  buildCall,
  buildDeclaration,
  buildProperty,
  buildRead,
  buildUndefined,
} from '../build/builders.js';
import type { Names } from '../build/names.js';
import { placedAt, type WeavableFunction } from '../syntax.js';
import { buildFrame } from './frame.js';
import { reserveNamesInCatches } from '../workarounds/hermes-catches.js';
import { keepFunctionsHoisted } from './hoisting.js';
import { guardComputedKeys, redirectArguments } from './resumption.js';
import { storeReturns } from './returns.js';

export interface Body {
  fn: WeavableFunction;
  site: string;
  hasThis?: boolean;
  /** Class bodies are always strict. */
  mayBeSloppy?: boolean;
}

function ensureBlock(t: Types, fn: WeavableFunction): t.BlockStatement {
  if (fn.body.type === 'BlockStatement') return fn.body;
  const block = placedAt(fn.body, t.blockStatement([placedAt(fn.body, t.returnStatement(fn.body))]));
  Object.assign(fn, { body: block, expression: false });
  return block;
}

export function weaveBody(t: Types, names: Names, { fn, site, hasThis = true, mayBeSloppy = false }: Body): void {
  const call = names.local('call');
  const block = ensureBlock(t, fn);
  const dictionary = dictionaryOf(fn);
  const properties = (): t.ObjectProperty[] =>
    dictionary.map(([key, variable]) => buildProperty(t, key, t.identifier(variable)));

  for (const parameter of fn.params) guardComputedKeys(t, parameter, site);
  const savedArguments = redirectArguments(t, names, fn);
  keepFunctionsHoisted(
    t,
    block,
    dictionary.map(([, variable]) => variable),
    mayBeSloppy,
  );
  if (fn.generator) reserveNamesInCatches(t, names, block, site);
  const statements = storeReturns(t, names, block, !!fn.async && !!fn.generator);

  const begin = buildCall(t, site, 'begin', [
    hasThis ? t.thisExpression() : buildUndefined(t),
    t.objectExpression(properties()),
  ]);
  const writeBack = dictionary.length
    ? [buildAssignment(t, t.objectPattern(properties()), buildRead(t, call, 'parameters'))]
    : [];
  block.body = [
    buildDeclaration(t, 'const', call, begin),
    ...savedArguments,
    ...buildFrame(t, names, fn, site, [...writeBack, ...statements]),
  ];
}
