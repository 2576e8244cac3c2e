// Warnings for what a pointcut names outright, and yet does not reach.
import type { BabelFile } from '@babel/core';
import type * as t from '@babel/types';
import { warnOnce } from '../messages/errors.js';
import type { Matcher } from './patterns.js';
import { functionLiteralIn, keyOf, unwrap } from '../syntax/nodes.js';
import type { Pointcut } from './options.js';

interface Named<Node> {
  name: string;
  node: Node;
}

const placeOf = ({ opts }: BabelFile, { loc }: t.Node): string => `${opts.filename}:${loc?.start.line}`;

/** The classes at the top of the file that the pointcut matches by their names alone. */
function classesFor(pointcut: Pointcut, { ast }: BabelFile): Named<t.Class>[] {
  if (pointcut.extends) return [];
  return ast.program.body.flatMap((statement) => {
    const node = 'declaration' in statement ? statement.declaration : statement;
    const isMatch = node?.type === 'ClassDeclaration' && node.id && pointcut.classes(node.id.name);
    return isMatch ? [{ name: node.id!.name, node }] : [];
  });
}

/** The functions that the file plainly exports, and that the pointcut matches. */
function functionsFor({ functions }: Pointcut, { ast }: BabelFile): Named<t.Node>[] {
  const declared = ast.program.body.flatMap((statement): (t.FunctionDeclaration | t.VariableDeclarator)[] => {
    const node = 'declaration' in statement ? statement.declaration : undefined;
    if (node?.type === 'VariableDeclaration') return node.declarations.filter(({ init }) => functionLiteralIn(init));
    return node?.type === 'FunctionDeclaration' ? [node] : [];
  });
  return declared.flatMap((node) =>
    node.id?.type === 'Identifier' && functions?.(node.id.name) ? [{ name: node.id.name, node }] : [],
  );
}

/** A pattern that takes any name does not mean the aspect's helpers. One that picks a name means it. */
const picksNames = (matches: Matcher | undefined): boolean => !!matches && !matches('(any name)');

export function warnOfOwnModule(pointcut: Pointcut, file: BabelFile): void {
  const picked = [
    ...(picksNames(pointcut.classes) ? classesFor(pointcut, file) : []),
    ...(picksNames(pointcut.functions) ? functionsFor(pointcut, file) : []),
  ];
  for (const { name, node } of picked) {
    if (name === pointcut.exportName) continue;
    warnOnce(
      `${placeOf(file, node)}: The pointcut "${pointcut.reference}" skips ${name}, because it is in the aspect's own ` +
        'module. Move it to another file, or leave this one out of "files".',
    );
  }
}

function obstacleIn({ include }: Pointcut, member: t.ClassBody['body'][number] & { key: t.Node }): string | undefined {
  const value = 'value' in member && member.value ? unwrap(member.value) : undefined;
  if (value?.type === 'CallExpression' && value.arguments.some(functionLiteralIn)) {
    return 'its function is inside a call. Move the body to a method, and call that from there';
  }
  if (member.type === 'ClassMethod' && member.kind === 'constructor') {
    return include.includes('constructors') ? undefined : `it is a constructor. Add 'constructors' to "include"`;
  }
  const isFunction = member.type.endsWith('Method') || functionLiteralIn(value);
  const access = member.key.type === 'PrivateName' ? 'private' : 'accessibility' in member && member.accessibility;
  return isFunction && access && access !== 'public' && !include.includes('private')
    ? `it is ${access}. Add 'private' to "include"`
    : undefined;
}

export function warnOfNamedMembers(pointcut: Pointcut, file: BabelFile): void {
  const named = [pointcut.written.members].flat().filter((pattern) => typeof pattern === 'string');
  for (const { name, node } of named.length ? classesFor(pointcut, file) : []) {
    for (const member of node.body.body) {
      if (!('key' in member) || member.type === 'TSDeclareMethod' || !named.includes(keyOf(member)!)) continue;
      const obstacle = obstacleIn(pointcut, member);
      if (!obstacle) continue;
      warnOnce(
        `${placeOf(file, member)}: The pointcut "${pointcut.reference}" skips ${name}.${keyOf(member)}, because ` +
          `${obstacle}, or leave it out of the pointcut.`,
      );
    }
  }
}
