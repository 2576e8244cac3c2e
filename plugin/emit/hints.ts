// Functions that only make a member faster. runtime/site/tune.ts says how.
import type * as t from '@babel/types';
import type { Hints } from '../../runtime/format.js';
import type { Types } from '../syntax/context.js';
import type { Described } from '../describe/targets.js';
import { buildProperty, buildRead } from '../build/builders.js';

/** How many keys V8 makes room for in `{}`. */
const ROOM = 4;

function buildCopy(t: Types, keys: string[]): t.Expression {
  const read = (object: string, key: string): t.MemberExpression =>
    t.memberExpression(t.identifier(object), t.identifier(key));
  const stores = keys.map((key) => t.assignmentExpression('=', read('to', key), read('from', key)));
  return t.arrowFunctionExpression(
    [t.identifier('from'), t.identifier('to')],
    t.sequenceExpression([...stores, t.identifier('to')]),
  );
}

const buildPeek = (t: Types, key: string): t.Expression =>
  t.arrowFunctionExpression(
    [t.identifier('hook'), t.identifier('call')],
    t.sequenceExpression([
      t.binaryExpression('in', t.stringLiteral(key), buildRead(t, 'call', 'parameters')),
      t.callExpression(t.identifier('hook'), [t.identifier('call')]),
    ]),
  );

/** Each costs bytes and build time, so it is written only where it can help. */
export function buildHints(t: Types, described: Described, hasSeveralAspects: boolean): t.Expression | undefined {
  const { parameters = [], alias, typedBy } = described;
  if (!parameters.length) return undefined;
  const hint = (key: keyof Hints, value: t.Expression): t.ObjectProperty => buildProperty(t, key, value);
  const hints: t.ObjectProperty[] = [];
  if (alias || typedBy || (hasSeveralAspects && parameters.length < ROOM))
    hints.push(hint('copy', buildCopy(t, parameters)));
  if (hasSeveralAspects) hints.push(hint('peek', buildPeek(t, parameters[0])));
  return hints.length ? t.objectExpression(hints) : undefined;
}
