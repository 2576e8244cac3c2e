// The code around a body. Its statements and branches have no `loc`, which is how Istanbul knows not to count them.
import type * as t from '@babel/types';
import type { Types } from '../context.js';
import { buildAssignment, buildCall, buildRead, buildUndefined } from '../emit/builders.js';
import type { Names } from '../emit/names.js';
import { placedAt } from '../syntax.js';
import type { WeavableFunction } from '../targets.js';

/** `guarded` is everything that runs only if the entry hooks allow it. */
export function buildFrame(
  t: Types,
  names: Names,
  fn: WeavableFunction,
  site: string,
  guarded: t.Statement[],
): t.Statement[] {
  const call = names.local('call');
  const error = names.local('error');
  const field = (key: Parameters<typeof buildRead>[2]): t.MemberExpression => buildRead(t, call, key);
  // A hook's stack trace shows the body's first line on the way in, and its last on the way out.
  const { loc } = fn.body;
  const opening = { loc: loc && { ...loc, end: loc.start } };
  const closing = { loc: loc && { ...loc, start: { ...loc.end, column: Math.max(loc.end.column - 1, 0) } } };
  const step = (key: 'enter' | 'wait' | 'exit' | 'finish' | 'close'): t.Expression =>
    placedAt(key === 'enter' || key === 'wait' ? opening : closing, buildCall(t, site, key, [t.identifier(call)]));

  const admitted = fn.async
    ? t.logicalExpression(
        '||',
        step('enter'),
        t.logicalExpression('&&', field('pending'), t.awaitExpression(step('wait'))),
      )
    : step('enter');
  // Stores, not a call: after a stack overflow a call could fail too, and exit hooks would see a success.
  const handler = t.catchClause(
    t.identifier(error),
    t.blockStatement([
      buildAssignment(t, field('failed'), t.booleanLiteral(true)),
      buildAssignment(t, field('error'), t.identifier(error)),
    ]),
  );

  if (!fn.generator) {
    return [
      t.ifStatement(
        admitted,
        t.tryStatement(t.blockStatement(guarded), handler, t.blockStatement([t.expressionStatement(step('exit'))])),
      ),
      t.returnStatement(t.conditionalExpression(field('done'), field('returnValue'), step('finish'))),
    ];
  }

  // A generator that is closed runs nothing after its `finally`, so the whole ending is there.
  const attempt = t.blockStatement([t.ifStatement(admitted, t.blockStatement(guarded))]);
  const returned = t.returnStatement(field('returnValue'));
  if (!fn.async)
    return [t.tryStatement(attempt, handler, t.blockStatement([t.expressionStatement(step('close'))])), returned];

  // `await` and `return` each cost an async generator a tick, so each is reached only when there is a need.
  const ending = t.ifStatement(step('close'), t.expressionStatement(t.awaitExpression(field('result'))));
  const hasValue = t.binaryExpression('!==', field('returnValue'), buildUndefined(t));
  return [t.tryStatement(attempt, handler, t.blockStatement([ending])), t.ifStatement(hasValue, returned)];
}
