// The code around a body. Its statements and branches have no `loc`, which is how Istanbul knows not to count them.
import type * as t from '@babel/types';
import type { WovenCall } from '../../runtime/format.js';
import type { Types } from '../context.js';
import { buildAssignment, buildCall, buildRead, buildUndefined } from '../emit/builders.js';
import type { Names } from '../emit/names.js';
import { placedAt, startOf } from '../syntax.js';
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
  const field = (key: keyof WovenCall): t.MemberExpression => buildRead(t, call, key);
  // A hook's stack trace shows the body's first line on the way in, and its last on the way out.
  const { loc } = fn.body;
  const opening = startOf(fn.body);
  const closing = { loc: loc && { ...loc, start: { ...loc.end, column: Math.max(loc.end.column - 1, 0) } } };
  const step = (key: 'enter' | 'wait' | 'admits' | 'exit' | 'finish'): t.Expression =>
    placedAt(key === 'exit' || key === 'finish' ? closing : opening, buildCall(t, site, key, [t.identifier(call)]));

  // The answer is a call of its own, not the awaited value: V8 cuts off a path at a call that has never
  // run, and only then can it keep `_call` off the heap.
  const waited = (): t.Expression => t.sequenceExpression([t.awaitExpression(step('wait')), step('admits')]);
  const admitted = fn.async
    ? t.logicalExpression('||', step('enter'), t.logicalExpression('&&', field('pending'), waited()))
    : step('enter');
  // Stores, not a call: after a stack overflow a call could fail too, and the error would be lost.
  const handler = t.catchClause(
    t.identifier(error),
    t.blockStatement([
      buildAssignment(t, field('failed'), t.booleanLiteral(true)),
      buildAssignment(t, field('error'), t.identifier(error)),
    ]),
  );
  const attempt = (statements: t.Statement[], ending: t.Statement): t.Statement =>
    t.tryStatement(
      t.blockStatement([t.ifStatement(admitted, t.blockStatement(statements))]),
      handler,
      t.blockStatement([ending]),
    );
  const finished = t.expressionStatement(step('finish'));
  const returned = t.returnStatement(field('result'));

  if (!fn.generator) {
    const unlessDone = t.ifStatement(t.unaryExpression('!', field('done')), finished);
    return [attempt([...guarded, t.expressionStatement(step('exit'))], unlessDone), returned];
  }
  // A generator that is closed runs nothing but its `finally`, so the whole ending is there.
  if (!fn.async) return [attempt(guarded, finished), returned];
  // `await` and `return` each cost an async generator a tick, so each is reached only when there is a need.
  return [
    attempt(
      guarded,
      t.ifStatement(step('finish'), buildAssignment(t, field('result'), t.awaitExpression(field('result')))),
    ),
    t.ifStatement(t.binaryExpression('!==', field('result'), buildUndefined(t)), returned),
  ];
}
