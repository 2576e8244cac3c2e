import type * as t from '@babel/types';
import type { Types } from '../syntax/context.js';
import { namesIn } from '../syntax/parameters.js';
import { buildDeclaration } from '../build/builders.js';
import { isOwnCode, walk } from '../syntax/nodes.js';

function varNamesIn(t: Types, block: t.BlockStatement): string[] {
  const names: string[] = [];
  walk(t, block, (node) => {
    if (node.type === 'VariableDeclaration' && node.kind === 'var')
      names.push(...node.declarations.flatMap(({ id }) => namesIn(id)));
    return isOwnCode(t, node) ? undefined : false;
  });
  return names;
}

function declaredFunction(statement: t.Statement): t.FunctionDeclaration | undefined {
  if (statement.type === 'LabeledStatement') return declaredFunction(statement.body);
  return statement.type === 'FunctionDeclaration' ? statement : undefined;
}

/**
 * At the top of a function a declared function is a `var`, but in a block it is a `let`. Where that
 * could show (the name is declared twice, or the code is sloppy), it is written as the `var` it was.
 */
export function keepFunctionsHoisted(
  t: Types,
  block: t.BlockStatement,
  parameterNames: string[],
  mayBeSloppy: boolean,
): void {
  const functionNames = block.body.flatMap((statement) => declaredFunction(statement)?.id!.name ?? []);
  if (!functionNames.length) return;
  const declared = [...parameterNames, ...varNamesIn(t, block), ...functionNames];
  const needsVar = (name: string): boolean => mayBeSloppy || declared.indexOf(name) !== declared.lastIndexOf(name);

  const hoisted: t.Statement[] = [];
  const rest = block.body.filter((statement) => {
    // An overload's signature would declare the name a second time.
    if (statement.type === 'TSDeclareFunction') return !needsVar(statement.id!.name);
    const fn = declaredFunction(statement);
    if (!fn || !needsVar(fn.id!.name)) return true;
    // The node stays the same one, since it may be woven itself.
    const declaration = t.inheritsComments(buildDeclaration(t, 'var', fn.id!.name, t.nullLiteral()), fn);
    declaration.declarations[0].init = Object.assign(t.removeComments(fn) as t.Node, {
      type: 'FunctionExpression',
      id: null,
    }) as t.FunctionExpression;
    hoisted.push(declaration);
    return false;
  });
  block.body = [...hoisted, ...rest];
}
