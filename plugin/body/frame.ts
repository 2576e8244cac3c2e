// The code around a body. Its statements and branches have no `loc`, which is how Istanbul knows not to count them.
import type * as t from '@babel/types';
import type { Types } from '../syntax/context.js';
import { buildAssignment, buildCall, buildRead, buildUndefined, buildVariables } from '../build/builders.js';
import type { Names } from '../build/names.js';
import { placedAt, startOf, type WeavableFunction } from '../syntax/nodes.js';
import type { StoredReturns } from './returns.js';

/** A body that is ready for its frame. */
export interface Framed extends StoredReturns {
  fn: WeavableFunction;
  /** The variables of the site and of the call. */
  site: string;
  call: string;
  /** Sets the parameters to what the entry hooks have left in the dictionary. */
  writeBack: t.Statement[];
}

type Step = 'enter' | 'wait' | 'admits' | 'exit' | 'finish';

/** A hook's stack trace shows the body's first line on the way in, and its last on the way out. */
export function buildStep(t: Types, { fn, site, call }: Framed, step: Step, ...more: t.Expression[]): t.Expression {
  const { loc } = fn.body;
  const closing = { loc: loc && { ...loc, start: { ...loc.end, column: Math.max(loc.end.column - 1, 0) } } };
  const place = step === 'exit' || step === 'finish' ? closing : startOf(fn.body);
  return placedAt(place, buildCall(t, site, step, [t.identifier(call), ...more]));
}

/** It stores and makes no call: after a stack overflow a call could fail too, and the error would be lost. */
export function buildHandler(t: Types, names: Names, call: string): t.CatchClause {
  const error = names.local('error');
  return t.catchClause(
    t.identifier(error),
    t.blockStatement([
      buildAssignment(t, buildRead(t, call, 'failed'), t.booleanLiteral(true)),
      buildAssignment(t, buildRead(t, call, 'error'), t.identifier(error)),
    ]),
  );
}

function buildAdmission(t: Types, framed: Framed): t.Expression {
  const enter = buildStep(t, framed, 'enter');
  if (!framed.fn.async) return enter;
  // The answer is a call of its own, not the awaited value: V8 cuts off a path at a call that has never
  // run, and only then can it keep `_call` off the heap.
  const waited = t.sequenceExpression([
    t.awaitExpression(buildStep(t, framed, 'wait')),
    buildStep(t, framed, 'admits'),
  ]);
  return t.logicalExpression('||', enter, t.logicalExpression('&&', buildRead(t, framed.call, 'pending'), waited));
}

/** `_done = _site.exit(_call, value)`. It stands in the place of the body's one `return`, where that is all it has. */
function buildExit(t: Types, names: Names, framed: Framed): t.Statement {
  const { final, usesResult } = framed;
  const done = t.identifier(names.local('done'));
  const value = usesResult ? t.identifier(names.local('result')) : final?.argument;
  const exit = buildStep(t, framed, 'exit', ...(value ? [value] : []));
  if (!final) return buildAssignment(t, done, exit);
  return t.inheritsComments(placedAt(final, buildAssignment(t, done, placedAt(final, exit))), final);
}

/** A `return` in the `finally` would replace the value that a generator is closed with, so there it comes after. */
function buildGeneratorEnding(t: Types, names: Names, framed: Framed): [t.Statement, t.Statement] {
  const { fn, site, call } = framed;
  const result = (): t.Identifier => t.identifier(names.local('result'));
  let finish: t.Statement = buildAssignment(t, result(), buildStep(t, framed, 'finish'));
  let after: t.Statement = t.returnStatement(result());
  if (fn.async) {
    // It may be closing, and then only an `await` can hold it back. That and `return` each cost a tick,
    // so each is reached only when there is a need.
    const awaited = buildAssignment(t, result(), t.awaitExpression(result()));
    finish = t.blockStatement([finish, t.ifStatement(buildCall(t, site, 'isThenable', [result()]), awaited)]);
    after = t.ifStatement(t.binaryExpression('!==', result(), buildUndefined(t)), after);
  }
  const usual = buildAssignment(t, result(), buildRead(t, call, 'result'));
  return [t.ifStatement(t.identifier(names.local('done')), usual, finish), after];
}

function buildEnding(t: Types, names: Names, framed: Framed): [t.Statement] {
  const done = t.identifier(names.local('done'));
  const usual = buildRead(t, framed.call, 'result');
  return [t.returnStatement(t.conditionalExpression(done, usual, buildStep(t, framed, 'finish')))];
}

export function buildFrame(t: Types, names: Names, framed: Framed): t.Statement[] {
  const { fn, call, writeBack, statements, usesResult } = framed;
  const guarded = t.blockStatement([...writeBack, ...statements, buildExit(t, names, framed)]);
  const attempt = t.blockStatement([t.ifStatement(buildAdmission(t, framed), guarded)]);
  const [ending, ...after] = (fn.generator ? buildGeneratorEnding : buildEnding)(t, names, framed);
  const variables = usesResult || fn.generator ? ['result', 'done'] : ['done'];
  return [
    buildVariables(
      t,
      variables.map((hint) => names.local(hint)),
    ),
    t.tryStatement(attempt, buildHandler(t, names, call), t.blockStatement([ending])),
    ...after,
  ];
}
