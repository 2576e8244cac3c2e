// Only the runtime knows whether an aspect is `inherited`, so every subclass that one may be on is made ready for it.
import type * as t from '@babel/types';
import type { InheritedPointcut } from '../../runtime/format.js';
import { buildProperty } from '../build/builders.js';
import type { Pointcut } from '../pointcuts/options.js';
import type { ClassTarget } from '../describe/targets.js';
import type { Emitter } from './emitter.js';

export function buildInheritance(
  { t, imports }: Emitter,
  { path, candidates, pointcuts = [] }: ClassTarget,
  site: string,
  buildRead: (pointcut: Pointcut) => t.Expression,
): t.Statement[] {
  if (!path.node.superClass || !(candidates.length || pointcuts.length)) return [];
  const field = (key: keyof InheritedPointcut, value: t.Expression): t.ObjectProperty => buildProperty(t, key, value);
  const patterns = (key: 'include' | 'exclude', list: RegExp[] = []): t.ObjectProperty[] =>
    list.length ? [field(key, t.arrayExpression(list.map(({ source, flags }) => t.regExpLiteral(source, flags))))] : [];
  const described = pointcuts.map((pointcut) =>
    t.objectExpression([
      field('reference', t.stringLiteral(pointcut.reference)),
      field('read', buildRead(pointcut)),
      ...patterns('include', pointcut.memberPatterns?.include),
      ...patterns('exclude', pointcut.memberPatterns?.exclude),
    ]),
  );
  const args = described.length ? [t.identifier(site), t.arrayExpression(described)] : [t.identifier(site)];
  return [t.expressionStatement(t.callExpression(imports.runtime('inheritV1', path), args))];
}
