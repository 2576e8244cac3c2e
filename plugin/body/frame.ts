// The code around a body. Its statements and branches have no `loc`, which is how Istanbul knows not to count them.
import type * as t from '@babel/types';
import type { WovenCall } from '../../runtime/format.js';
import type { Types } from '../syntax/context.js';
import { buildAssignment, buildCall, buildRead, buildUndefined } from '../build/builders.js';
import type { Names } from '../build/names.js';
import { placedAt, startOf, type WeavableFunction } from '../syntax/nodes.js';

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
  const step = (key: 'enter' | 'wait' | 'admits' | 'exit' | 'finish', ...more: t.Expression[]): t.Expression =>
    placedAt(
      key === 'exit' || key === 'finish' ? closing : opening,
      buildCall(t, site, key, [t.identifier(call), ...more]),
    );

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
  // The outcome is kept in variables, read before the `finally`. Reading it from `_call` afterwards makes
  // V8 allocate the dictionary wherever it inlines the method into a loop.
  const result = (): t.Identifier => t.identifier(names.local('result'));
  const done = (): t.Identifier => t.identifier(names.local('done'));
  const leave = [buildAssignment(t, done(), step('exit', result())), buildAssignment(t, result(), field('result'))];
  const attempt = t.blockStatement([t.ifStatement(admitted, t.blockStatement([...guarded, ...leave]))]);
  let ending: t.Statement = buildAssignment(t, result(), step('finish'));
  let returned: t.Statement = t.returnStatement(result());

  if (fn.async && fn.generator) {
    // It may be closing, and then only an `await` can hold it back. That and `return` each cost a tick,
    // so each is reached only when there is a need.
    const awaited = buildAssignment(t, result(), t.awaitExpression(result()));
    ending = t.blockStatement([ending, t.ifStatement(buildCall(t, site, 'isThenable', [result()]), awaited)]);
    returned = t.ifStatement(t.binaryExpression('!==', result(), buildUndefined(t)), returned);
  }
  return [
    t.variableDeclaration('let', [t.variableDeclarator(result()), t.variableDeclarator(done())]),
    t.tryStatement(attempt, handler, t.blockStatement([t.ifStatement(t.unaryExpression('!', done()), ending)])),
    returned,
  ];
}
