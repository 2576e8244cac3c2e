import type * as t from '@babel/types';
import type { Context } from '../../syntax/context.js';
import { staticKey, unwrap } from '../../syntax/nodes.js';

function isExportsOfModule({ program }: Context, node: t.Node): boolean {
  if (node.type !== 'MemberExpression' || staticKey(node.property, node.computed) !== 'exports') return false;
  const object = unwrap(node.object);
  return object.type === 'Identifier' && object.name === 'module' && !program.scope.hasOwnBinding('module');
}

/** `module.exports`, or an `exports` that is CommonJS's own or is declared as `var exports = module.exports = {}`. */
export function isModuleExports(context: Context, node: t.Node): boolean {
  if (node.type !== 'Identifier' || node.name !== 'exports') return isExportsOfModule(context, node);
  const declaration = context.program.scope.getOwnBinding('exports')?.path.node;
  if (!declaration) return true;
  const value = declaration.type === 'VariableDeclarator' && declaration.init && unwrap(declaration.init);
  return !!value && isExportsOfModule(context, value.type === 'AssignmentExpression' ? unwrap(value.left) : value);
}
