import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Description } from '../../runtime/format.js';
import type { Types } from '../context.js';
import type { DefaultValue, Described } from '../targets.js';
import { buildBlanks } from './blanks.js';
import type { Emitter } from './emitter.js';
import { buildHints } from './hints.js';

function isWorthWriting([key, value]: [string, unknown]): boolean {
  return Array.isArray(value) ? value.length > 0 : !!value || (key === 'name' && value === '');
}

function buildDefault(t: Types, kind: DefaultValue): t.Expression {
  // Not `0n`, which an engine without BigInt could not even parse.
  if (kind === 'bigint') return t.callExpression(t.identifier('BigInt'), [t.numericLiteral(0)]);
  return t.valueToNode({ number: 0, boolean: false, string: '', array: [], null: null }[kind]);
}

export function buildDescription(
  { t, imports }: Emitter,
  at: NodePath,
  described: Described,
  hasSeveralAspects: boolean,
): t.ObjectExpression {
  const { defaultValue, patterns, ...data } = described;
  const property = (key: string, value: t.Expression): t.ObjectProperty => t.objectProperty(t.identifier(key), value);
  const properties = Object.entries(data satisfies Description)
    .filter(isWorthWriting)
    .map(([key, value]) => property(key, t.valueToNode(value)));
  if (patterns) properties.push(property('blanks' satisfies keyof Description, buildBlanks(t, patterns)));
  if (defaultValue) {
    properties.push(
      property('fallback' satisfies keyof Description, t.arrowFunctionExpression([], buildDefault(t, defaultValue))),
    );
  }
  const hints = buildHints(t, described, hasSeveralAspects);
  if (hints) {
    properties.push(
      property('tuned' satisfies keyof Description, t.callExpression(imports.runtime('tuneV1', at), [hints])),
    );
  }
  return t.objectExpression(properties);
}
