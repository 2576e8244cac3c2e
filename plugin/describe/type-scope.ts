// Babel's scopes are for values, so names of types are looked up here.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import { staticKey } from '../syntax/nodes.js';

/** A type, with the scope in which its names are to be read. */
export interface ScopedType {
  type: t.Node;
  scope: TypeScope;
}

export interface Alias extends ScopedType {
  parameters: TypeParameter[];
}

/** An alias, `'opaque'` for any other declaration (class, import, type parameter), or nothing for a global. */
export type TypeScope = (name: string) => Alias | 'opaque' | undefined;

export interface TypeParameter {
  name: string;
  default?: t.Node | null;
}

export function typeParametersOf(node: t.Node): TypeParameter[] {
  const { params = [] } = ((node as t.ClassMethod).typeParameters ?? {}) as { params?: t.TSTypeParameter[] };
  return params.map((parameter) => {
    // A string in Babel 7, and a node in Babel 8.
    const name = parameter.name as string | t.Identifier;
    return { name: typeof name === 'string' ? name : name.name, default: parameter.default };
  });
}

/** The name and arguments of a reference such as `Promise<T>`. A qualified name such as `a.B` is none. */
export function referenceIn(type: t.Node): { name: string; args: t.Node[] } | undefined {
  const id =
    type.type === 'TSTypeReference' ? type.typeName : type.type === 'GenericTypeAnnotation' ? type.id : undefined;
  if (id?.type !== 'Identifier') return undefined;
  const { typeArguments, typeParameters } = type as unknown as Record<string, { params: t.Node[] } | undefined>;
  return { name: id.name, args: (typeArguments ?? typeParameters)?.params ?? [] };
}

const declarationsByBlock = new WeakMap<t.Node, Map<string, t.Node>>();

function declarationsIn(block: t.Node): Map<string, t.Node> {
  let declarations = declarationsByBlock.get(block);
  if (declarations) return declarations;
  declarationsByBlock.set(block, (declarations = new Map()));
  const statements = block.type === 'SwitchCase' ? block.consequent : (block as t.Program).body;
  for (const statement of Array.isArray(statements) ? statements : []) {
    const node = ('declaration' in statement && statement.declaration) || statement;
    if (node.type === 'ImportDeclaration') for (const { local } of node.specifiers) declarations.set(local.name, node);
    else if ('id' in node && node.id && !/Function|Module/.test(node.type))
      declarations.set(staticKey(node.id, false)!, node);
  }
  return declarations;
}

function aliasedType(node: t.Node): t.Node | null | undefined {
  switch (node.type) {
    case 'TSTypeAliasDeclaration':
      return node.typeAnnotation;
    case 'TypeAlias':
    case 'DeclareTypeAlias':
      return node.right;
    case 'OpaqueType':
      return node.impltype;
    default:
      return undefined;
  }
}

const declaresTypeParameter = (node: t.Node, name: string): boolean =>
  (node as t.ClassMethod).typeParameters?.type.endsWith('Declaration') === true &&
  typeParametersOf(node).some((parameter) => parameter.name === name);

/** The types that can be named at `path`, or in the `inner` nodes below it. */
export function typeScopeAt(path: NodePath, inner: t.Node[] = []): TypeScope {
  return (name) => {
    if (inner.some((node) => declaresTypeParameter(node, name))) return 'opaque';
    for (let current: NodePath | null = path; current; current = current.parentPath) {
      if (declaresTypeParameter(current.node, name)) return 'opaque';
      const declaration = declarationsIn(current.node).get(name);
      if (!declaration) continue;
      const type = aliasedType(declaration);
      return type ? { type, scope: typeScopeAt(current), parameters: typeParametersOf(declaration) } : 'opaque';
    }
    return undefined;
  };
}
