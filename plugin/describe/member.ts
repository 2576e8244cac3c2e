import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Context } from '../syntax/context.js';
import { functionLiteralIn, keyOf, type WeavableFunction } from '../syntax/nodes.js';
import type { Described, MemberNode } from './targets.js';
import { defaultFor, resolve } from './default-value.js';
import { declaredParameters, dictionaryOf, hasPattern, plainParameter } from '../syntax/parameters.js';
import { parameterPathsOf } from './parameter-paths.js';
import { sourceOf } from './source-text.js';
import { referenceIn, type ScopedType, typeParametersOf, type TypeScope, typeScopeAt } from './type-scope.js';

const KINDS = { get: 'getter', set: 'setter', method: undefined, constructor: undefined } as const;

/** The type in a `: Type` annotation. */
const typeIn = (annotation: t.Node | null | undefined): t.Node | undefined =>
  (annotation as t.TSTypeAnnotation | null | undefined)?.typeAnnotation ?? undefined;

const scoped = (type: t.Node | undefined, scope: TypeScope): ScopedType | undefined => type && { type, scope };

function describeReturn(context: Context, declared: ScopedType | undefined, path: NodePath): Described {
  return declared ? { returnType: sourceOf(context, declared.type, path), ...defaultFor(declared) } : {};
}

/** The `number` in `total: () => number = () => ...`. */
function returnTypeOfField(annotation: t.Node | null | undefined, scope: TypeScope): ScopedType | undefined {
  const declared = scoped(typeIn(annotation), scope);
  if (!declared) return undefined;
  const { type, scope: inner } = resolve(declared);
  if (type.type === 'FunctionTypeAnnotation') return scoped(type.returnType, inner);
  if (type.type !== 'TSFunctionType') return undefined;
  // `returnType` in Babel 8.
  return scoped(typeIn(type.typeAnnotation ?? (type as { returnType?: t.Node }).returnType), inner);
}

function describeParameters(fn: WeavableFunction): Described {
  const declared = declaredParameters(fn);
  const dictionary = dictionaryOf(fn);
  const last = declared[declared.length - 1];
  const typeParameters = typeParametersOf(fn).map(({ name }) => name);
  const firstDeclaredAs = (typeName: string): string =>
    declared.map(plainParameter).find((parameter) => {
      const type = typeIn(parameter?.typeAnnotation);
      return type && referenceIn(type)?.name === typeName;
    })?.name ?? '';
  const typedBy = typeParameters.map(firstDeclaredAs);
  return {
    parameters: dictionary.map(([key]) => key),
    rest: last?.type === 'RestElement' && last.argument.type === 'Identifier' ? last.argument.name : undefined,
    patterns: declared.some(hasPattern) ? declared : undefined,
    parameterPaths: parameterPathsOf(declared),
    alias: dictionary.find(([key, variable]) => key !== variable)?.[1],
    typeParameters,
    // Left out where every `T1` would be undefined anyway, which saves the member their cost.
    typedBy: typedBy.some(Boolean) ? typedBy : undefined,
  };
}

/** `path` is the nearest path above the function. */
export function describeFunction(
  context: Context,
  fn: WeavableFunction,
  path: NodePath,
  fieldType?: t.Node | null,
): Described {
  const scope = typeScopeAt(path, [fn]);
  const declared = scoped(typeIn(fn.returnType), scope) ?? returnTypeOfField(fieldType, scope);
  const { returnType, defaultValue, promise } = describeReturn(context, declared, path);
  return {
    async: !!fn.async,
    generator: !!fn.generator,
    ...describeParameters(fn),
    returnType,
    defaultValue: fn.generator ? undefined : defaultValue,
    promise: promise && !fn.async && !fn.generator,
  };
}

export function describeMember(
  context: Context,
  node: MemberNode,
  path: NodePath<t.Class>,
  isPublic: boolean,
): Described[] {
  const isPrivate = node.key.type === 'PrivateName';
  const place = { static: !!node.static, private: isPrivate, hidden: !isPublic };
  const name = keyOf(node);
  switch (node.type) {
    case 'ClassMethod':
    case 'ClassPrivateMethod':
      return [{ name, kind: KINDS[node.kind], ...place, ...describeFunction(context, node, path) }];
    case 'ClassAccessorProperty':
      return [
        {
          name,
          kind: 'getter',
          ...place,
          ...describeReturn(context, scoped(typeIn(node.typeAnnotation), typeScopeAt(path)), path),
        },
        { name, kind: 'setter', ...place, parameters: ['value'] },
      ];
    default:
      return [
        {
          name,
          ...place,
          field: true,
          ...describeFunction(context, functionLiteralIn(node.value)!, path, node.typeAnnotation),
        },
      ];
  }
}
