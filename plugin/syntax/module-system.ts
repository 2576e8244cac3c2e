import type * as t from '@babel/types';
import type { Context } from './context.js';

function isModuleSyntax(node: t.Statement): boolean {
  if (node.type === 'ImportDeclaration') return node.importKind !== 'type' && node.importKind !== 'typeof';
  return node.type.startsWith('Export') && (node as t.ExportNamedDeclaration).exportKind !== 'type';
}

const isSurelyModule = ({ file, program }: Context): boolean =>
  /\.m[jt]s$/.test(file.opts.filename ?? '') || program.node.body.some(isModuleSyntax);

/** Babel calls every file a module unless told otherwise, CommonJS files included. */
export function isCommonJs(context: Context): boolean {
  const { file, program } = context;
  if (program.node.sourceType === 'script') return true;
  if (isSurelyModule(context)) return false;
  if (/\.c[jt]s$/.test(file.opts.filename ?? '')) return true;
  // A file that says nothing either way, such as a lone class, is what Babel was told it is.
  return (
    ['require', 'module', 'exports'].some((name) => program.scope.hasGlobal(name)) ||
    program.node.body.some(({ type }) => type === 'TSExportAssignment')
  );
}

export const mayBeSloppy = (context: Context): boolean =>
  !isSurelyModule(context) && !context.program.node.directives.some(({ value }) => value.value === 'use strict');
