import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Types } from './context.js';

export type FunctionLiteral = t.ArrowFunctionExpression | t.FunctionExpression;
export type Method = t.ClassMethod | t.ClassPrivateMethod;
/** A function that is no member of a class. */
export type PlainFunction = FunctionLiteral | t.FunctionDeclaration | t.ObjectMethod;
export type WeavableFunction = Method | PlainFunction;

/** Nodes that leave nothing at run time but their `expression`. */
const TRANSPARENT = new Set([
  'ParenthesizedExpression',
  'TSAsExpression',
  'TSSatisfiesExpression',
  'TSNonNullExpression',
  'TSTypeAssertion',
  'TSInstantiationExpression',
  'TypeCastExpression',
  'AsExpression',
]);

/** The operators that store their right side unchanged. */
export const ASSIGNS_AS_IS = ['=', '&&=', '||=', '??='];

export function unwrap(node: t.Node): t.Node {
  return TRANSPARENT.has(node.type) ? unwrap((node as t.ParenthesizedExpression).expression) : node;
}

export function outermost(path: NodePath): NodePath {
  return TRANSPARENT.has(path.parent.type) ? outermost(path.parentPath!) : path;
}

export function innermost(path: NodePath): NodePath {
  return TRANSPARENT.has(path.type) ? innermost(path.get('expression') as NodePath) : path;
}

/** The statement that declares a function, or the variable that holds it, with its `export`. */
export function declarationOf(path: NodePath): NodePath {
  const statement = path.find((each) => each.isStatement())!;
  return statement.key === 'declaration' ? statement.parentPath! : statement;
}

/** Of a function or a program. A directive may have a variant, as `use cache: remote` does. */
export function hasDirective(node: t.Node, text: string): boolean {
  const block = node.type !== 'Program' && 'params' in node && 'body' in node ? node.body : node;
  return 'directives' in block && block.directives.some(({ value }) => value.value.split(':')[0] === text);
}

export function functionLiteralIn(node: t.Node | null | undefined): FunctionLiteral | undefined {
  const inner = node && unwrap(node);
  return inner?.type === 'ArrowFunctionExpression' || inner?.type === 'FunctionExpression' ? inner : undefined;
}

/** The key as a string, unless only running the code can tell. */
export function staticKey(key: t.Node, computed: boolean | undefined): string | undefined {
  switch (key.type) {
    case 'PrivateName':
      return `#${key.id.name}`;
    case 'Identifier':
      return computed ? undefined : key.name;
    case 'StringLiteral':
    case 'NumericLiteral':
      return String(key.value);
    case 'BigIntLiteral':
      return String(BigInt(key.value));
    default:
      return undefined;
  }
}

export const keyOf = (member: t.Node & { key: t.Node; computed?: boolean }): string | undefined =>
  staticKey(member.key, member.computed);

/** The name that JavaScript gives an anonymous function or class in this place. */
export function inferredName(path: NodePath): string | undefined {
  const { parent, key } = outermost(path);
  const nameOf = (target: t.Node): string | undefined => (target.type === 'Identifier' ? target.name : undefined);
  switch (parent.type) {
    case 'VariableDeclarator':
      return nameOf(parent.id);
    case 'AssignmentPattern':
      return nameOf(parent.left);
    case 'AssignmentExpression':
      return ASSIGNS_AS_IS.includes(parent.operator) ? nameOf(parent.left) : undefined;
    case 'ObjectProperty':
    case 'ClassProperty':
    case 'ClassPrivateProperty':
    case 'ClassAccessorProperty':
      return key === 'value' ? keyOf(parent) : undefined;
    case 'ExportDefaultDeclaration':
      return 'default';
    default:
      return undefined;
  }
}

/** Returns a node to put in place of the visited one, `false` to skip its children, or nothing. */
export type Visit = (node: t.Node, parent: t.Node, key: string) => t.Node | false | void;

function step(t: Types, node: t.Node, parent: t.Node, key: string, visit: Visit): ReturnType<Visit> {
  return visit(node, parent, key) ?? walk(t, node, visit);
}

/** Visits descendants without making paths, which cost more than all the rest of a rewrite. */
export function walk(t: Types, parent: t.Node, visit: Visit): void {
  const fields = parent as unknown as Record<string, t.Node | null | (t.Node | null)[] | undefined>;
  for (const key of t.VISITOR_KEYS[parent.type] ?? []) {
    const child = fields[key];
    if (Array.isArray(child)) {
      for (let index = 0; index < child.length; index++) {
        const replacement = child[index] && step(t, child[index]!, parent, key, visit);
        if (replacement) child[index] = replacement;
      }
    } else if (child) {
      const replacement = step(t, child, parent, key, visit);
      if (replacement) fields[key] = replacement;
    }
  }
}

/** The wanted nodes and their ancestors. */
export function nodesLeadingTo(t: Types, root: t.Node, isWanted: (node: t.Node) => boolean): Set<t.Node> {
  const found = new Set<t.Node>();
  const mark: Visit = (node, parent) => {
    const before = found.size;
    walk(t, node, mark);
    if (found.size > before || isWanted(node)) found.add(node).add(parent);
    return false;
  };
  walk(t, root, mark);
  return found;
}

export function hasDescendant(t: Types, root: t.Node, test: (node: t.Node) => boolean): boolean {
  let found = false;
  walk(t, root, (node) => void (found ||= test(node)));
  return found;
}

/** False where a body's `return`, `var` and labels stop counting. */
export const isOwnCode = (t: Types, node: t.Node): boolean => !t.isFunction(node) && !t.isClass(node);

export const isConstructor = (node: t.Node): boolean => node.type === 'ClassMethod' && node.kind === 'constructor';

/** Whether the code at `path` can run more than once, as it can in a function, a loop or a class's field. */
export const mayRepeat = (path: NodePath): boolean =>
  !!path.findParent((parent) => parent.isFunction() || parent.isLoop() || parent.isClassBody());

export const isDecorated = (node: t.Node): boolean => !!(node as t.Class).decorators?.length;

/** Gives a generated node the place of the source that it stands for. */
export function placedAt<Node extends t.Node>(source: { loc?: t.SourceLocation | null }, node: Node): Node {
  node.loc = source.loc;
  return node;
}

/** A place of no length, which `retainLines` adds no line for. */
export const startOf = ({ loc }: t.Node): { loc?: t.SourceLocation | null } => ({
  loc: loc && { ...loc, end: loc.start },
});
