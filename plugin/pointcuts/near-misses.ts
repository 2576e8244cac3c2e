// Warnings for what a pointcut names outright, and yet does not reach.
import type { BabelFile } from '@babel/core';
import type * as t from '@babel/types';
import { warnOnce } from '../errors.js';
import { functionLiteralIn, keyOf, unwrap } from '../syntax.js';
import type { Pointcut } from './options.js';

const placeOf = ({ opts }: BabelFile, { loc }: t.Node): string => `${opts.filename}:${loc?.start.line}`;

/** The classes at the top of the file that the pointcut matches by their names alone. */
function classesFor(pointcut: Pointcut, { ast }: BabelFile): { name: string; node: t.Class }[] {
  if (pointcut.extends) return [];
  return ast.program.body.flatMap((statement) => {
    const node = 'declaration' in statement ? statement.declaration : statement;
    const isMatch = node?.type === 'ClassDeclaration' && node.id && pointcut.classes(node.id.name);
    return isMatch ? [{ name: node.id!.name, node }] : [];
  });
}

/** A pointcut that takes every class does not mean the aspect's helpers. One that picks a class means it. */
export function warnOfOwnModule(pointcut: Pointcut, file: BabelFile): void {
  const picksClasses = !pointcut.classes('(any class)');
  for (const { name, node } of picksClasses ? classesFor(pointcut, file) : []) {
    if (name === pointcut.exportName) continue;
    warnOnce(
      `${placeOf(file, node)}: The pointcut "${pointcut.reference}" skips ${name}, because it is in the aspect's own ` +
        'module. Move the class to another file, or leave this one out of "files".',
    );
  }
}

function obstacleIn(member: t.ClassBody['body'][number] & { key: t.Node }): string | undefined {
  const value = 'value' in member && member.value ? unwrap(member.value) : undefined;
  if (value?.type === 'CallExpression' && value.arguments.some(functionLiteralIn)) {
    return 'its function is inside a call. Move the body to a method, and call that from there';
  }
  if (member.type === 'ClassMethod' && member.kind === 'constructor') {
    return 'constructors are not woven. Move the work to a method';
  }
  const isFunction = member.type.endsWith('Method') || functionLiteralIn(value);
  const access = member.key.type === 'PrivateName' ? 'private' : 'accessibility' in member && member.accessibility;
  return isFunction && access && access !== 'public'
    ? `it is ${access}. Put the aspect on it as a decorator`
    : undefined;
}

export function warnOfNamedMembers(pointcut: Pointcut, file: BabelFile): void {
  const named = [pointcut.written.members].flat().filter((pattern) => typeof pattern === 'string');
  for (const { name, node } of named.length ? classesFor(pointcut, file) : []) {
    for (const member of node.body.body) {
      if (!('key' in member) || member.type === 'TSDeclareMethod' || !named.includes(keyOf(member)!)) continue;
      const obstacle = obstacleIn(member);
      if (!obstacle) continue;
      warnOnce(
        `${placeOf(file, member)}: The pointcut "${pointcut.reference}" skips ${name}.${keyOf(member)}, because ` +
          `${obstacle}, or leave it out of the pointcut.`,
      );
    }
  }
}
