import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Description } from '../../runtime/format.js';
import type { Types } from '../syntax/context.js';
import type { DefaultValue, Described } from '../describe/targets.js';
import { buildBlanks } from './blanks.js';
import { buildProperty } from '../build/builders.js';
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
  const properties = Object.entries(data satisfies Description)
    .filter(isWorthWriting)
    .map(([key, value]) => buildProperty(t, key, t.valueToNode(value)));
  if (patterns) properties.push(buildProperty(t, 'blanks' satisfies keyof Description, buildBlanks(t, patterns)));
  if (defaultValue) {
    properties.push(
      buildProperty(
        t,
        'fallback' satisfies keyof Description,
        t.arrowFunctionExpression([], buildDefault(t, defaultValue)),
      ),
    );
  }
  const hints = buildHints(t, described, hasSeveralAspects);
  if (hints) {
    properties.push(
      buildProperty(t, 'tuned' satisfies keyof Description, t.callExpression(imports.runtime('tuneV1', at), [hints])),
    );
  }
  return t.objectExpression(properties);
}
