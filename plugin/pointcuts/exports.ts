import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type * as t from '@babel/types';
import { namesIn } from '../parameters.js';
import { staticKey } from '../syntax.js';
import { isPath, resolveFile } from './resolve.js';

export type Parse = (code: string, filename: string) => t.Program | undefined;

function declaredNames(node: t.Declaration): string[] {
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(({ id }) => namesIn(id));
  return node.type === 'FunctionDeclaration' || node.type === 'ClassDeclaration' ? namesIn(node.id ?? null) : [];
}

/**
 * The files that an export passes through, from `filename` to the one that defines it, or undefined if
 * there is certainly no such export. What cannot be read from source, such as CommonJS, the runtime checks.
 */
export function traceExport(parse: Parse, filename: string, name: string, seen: string[] = []): string[] | undefined {
  if (seen.includes(filename)) return undefined;
  const statements = parse(readFileSync(filename, 'utf8'), filename)?.body;
  if (!statements?.some(({ type }) => type.startsWith('Export'))) return [filename];

  const follow = ({ value }: t.StringLiteral, imported: string): string[] | undefined => {
    const next = isPath(value) && resolveFile(value, dirname(filename));
    const rest = next ? traceExport(parse, next, imported, [...seen, filename]) : [];
    return rest && [filename, ...rest];
  };
  const followLocal = (local: string): string[] | undefined => {
    for (const node of statements) {
      if (node.type !== 'ImportDeclaration') continue;
      const specifier = node.specifiers.find((each) => each.local.name === local);
      if (specifier?.type === 'ImportSpecifier') return follow(node.source, staticKey(specifier.imported, false)!);
      if (specifier?.type === 'ImportDefaultSpecifier') return follow(node.source, 'default');
    }
    return [filename];
  };

  for (const node of statements) {
    if (node.type === 'ExportDefaultDeclaration' && name === 'default')
      return followLocal(namesIn(node.declaration)[0]);
    if (node.type !== 'ExportNamedDeclaration' || node.exportKind === 'type') continue;
    if (node.declaration && declaredNames(node.declaration).includes(name)) return [filename];
    const specifier = node.specifiers.find(({ exported }) => staticKey(exported, false) === name);
    if (specifier?.type === 'ExportSpecifier') {
      const local = staticKey(specifier.local, false)!;
      return node.source ? follow(node.source, local) : followLocal(local);
    }
  }
  const starred = statements.flatMap(
    (node) => (node.type === 'ExportAllDeclaration' && follow(node.source, name)) || [],
  );
  return starred.length ? starred : undefined;
}
