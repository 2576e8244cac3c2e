import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Description } from '../../runtime/format.js';
import type { Types } from '../syntax/context.js';
import type { DefaultValue, Described } from '../describe/targets.js';
import { buildBlanks } from './blanks.js';
import { buildProperty, buildUndefined } from '../build/builders.js';
import type { Pointcut } from '../pointcuts/options.js';
import { keyOf } from '../syntax/nodes.js';
import type { Emitter } from './emitter.js';
import { buildHints } from './hints.js';

const isWorthWriting = ([, value]: [string, unknown]): boolean => (Array.isArray(value) ? value.length > 0 : !!value);

function buildDefault(t: Types, kind: DefaultValue): t.Expression {
  // Not `0n`, which an engine without BigInt could not even parse.
  if (kind === 'bigint') return t.callExpression(t.identifier('BigInt'), [t.numericLiteral(0)]);
  return t.valueToNode({ number: 0, boolean: false, string: '', array: [], null: null }[kind]);
}

/** What a site is told of: a member or a function. */
export interface Subject {
  description: Described;
  pointcuts: Pointcut[];
  hasSeveralAspects: boolean;
}

/** All of a description but the name and the parameters. */
export function buildDetails(emitter: Emitter, at: NodePath, subject: Subject): t.ObjectProperty[] {
  const { t, imports } = emitter;
  const { description, pointcuts, hasSeveralAspects } = subject;
  const { defaultValue, patterns, ...data } = description;
  const properties = Object.entries({ ...data, name: undefined, parameters: undefined } satisfies Description)
    .filter(isWorthWriting)
    .map(([key, value]) => buildProperty(t, key, t.valueToNode(value)));
  const add = (key: keyof Description, value: t.Expression): void => void properties.push(buildProperty(t, key, value));

  if (patterns) add('blanks', buildBlanks(t, patterns));
  if (defaultValue) add('fallback', t.arrowFunctionExpression([], buildDefault(t, defaultValue)));
  const hints = buildHints(t, description, hasSeveralAspects);
  if (hints) add('tuned', t.callExpression(imports.runtime('tuneV1', at), [hints]));
  if (pointcuts.length) add('pointcuts', emitter.pointcuts.functionFor(pointcuts));
  return properties;
}

/** The arguments that describe a site: its name, its parameters and its details. */
export function buildDescription(
  t: Types,
  { name, parameters = [] }: Described,
  details: t.ObjectProperty[],
): t.Expression[] {
  const isOnlyPointcuts = details.length === 1 && keyOf(details[0]) === 'pointcuts';
  return [
    name === undefined ? buildUndefined(t) : t.stringLiteral(name),
    t.valueToNode(parameters),
    isOnlyPointcuts ? (details[0].value as t.Expression) : t.objectExpression(details),
  ];
}
