import type * as t from '@babel/types';
import type { Types } from '../context.js';
import type { Described } from '../targets.js';

function isWorthWriting([key, value]: [string, unknown]): boolean {
  return Array.isArray(value) ? value.length > 0 : !!value || (key === 'name' && value === '');
}

export const buildDescription = (t: Types, description: Described): t.ObjectExpression =>
  t.objectExpression(
    Object.entries(description)
      .filter(isWorthWriting)
      .map(([key, value]) => t.objectProperty(t.identifier(key), t.valueToNode(value))),
  );
