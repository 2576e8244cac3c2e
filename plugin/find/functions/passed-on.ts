// Which functions an exported value may hand to other modules, as `find` or `repo.find`.
import type * as t from '@babel/types';
import { keyOf, staticKey, unwrap } from '../../syntax/nodes.js';

function memberOf(object: t.Node, key: string | undefined): string[] {
  const owner = unwrap(object);
  return owner.type === 'Identifier' && key !== undefined ? [`${owner.name}.${key}`] : [];
}

function partsOf(node: t.Node): (t.Node | null)[] {
  switch (node.type) {
    case 'CallExpression':
    case 'OptionalCallExpression':
    case 'NewExpression': {
      const { callee } = node;
      const binds = callee.type === 'MemberExpression' && staticKey(callee.property, callee.computed) === 'bind';
      return binds ? [callee.object] : node.arguments;
    }
    case 'ObjectExpression':
      return node.properties;
    case 'ObjectProperty':
      return [node.value];
    case 'ArrayExpression':
      return node.elements;
    case 'SpreadElement':
      return [node.argument];
    case 'ConditionalExpression':
      return [node.consequent, node.alternate];
    case 'LogicalExpression':
      return [node.left, node.right];
    default:
      return [];
  }
}

export function passedOnBy(value: t.Node): string[] {
  const node = unwrap(value);
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'MemberExpression') return memberOf(node.object, staticKey(node.property, node.computed));
  return partsOf(node).flatMap((part) => (part ? passedOnBy(part) : []));
}

/** `Object.assign(exports, { find })` and its like. */
export function addsToFirstArgument({ callee, arguments: args }: t.CallExpression): boolean {
  const [name] = callee.type === 'MemberExpression' ? passedOnBy(callee) : [];
  return args.length > 0 && /^Object\.(assign|defineProperty|defineProperties)$/.test(name);
}

/** Each variable of `const { find } = repo`, with the member that it gets. */
export const membersTakenBy = ({ properties }: t.ObjectPattern, object: t.Node): [string, string][] =>
  properties.flatMap((property) => {
    if (property.type !== 'ObjectProperty' || property.value.type !== 'Identifier') return [];
    const { name } = property.value;
    return memberOf(object, keyOf(property)).map((member): [string, string] => [name, member]);
  });
