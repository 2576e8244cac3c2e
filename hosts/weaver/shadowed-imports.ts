import type * as t from '@babel/types';
import { babel } from './babel.js';

function valuesDeclaredBy(statement: t.Statement): string[] {
  const node = 'declaration' in statement ? statement.declaration : statement;
  const isValue =
    node?.type === 'VariableDeclaration' || node?.type === 'FunctionDeclaration' || node?.type === 'ClassDeclaration';
  return isValue ? Object.keys(babel().types.getOuterBindingIdentifiers(node)) : [];
}

/** TypeScript lets a file import a type and declare a value of that name. Hosts drop the import, and Babel throws. */
export function dropShadowedImports({ program }: t.File): void {
  const values = new Set(program.body.flatMap(valuesDeclaredBy));
  program.body = program.body.filter((node) => {
    if (node.type !== 'ImportDeclaration' || node.importKind === 'type') return true;
    const kept = node.specifiers.filter(({ local }) => !values.has(local.name));
    if (kept.length === node.specifiers.length) return true;
    node.specifiers = kept;
    return kept.length > 0;
  });
}
