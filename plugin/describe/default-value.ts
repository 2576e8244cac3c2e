import type * as t from '@babel/types';
import type { DefaultValue, Described } from './targets.js';
import { referenceIn, type ScopedType, type TypeScope } from './type-scope.js';

type Default = Pick<Described, 'defaultValue' | 'promise'>;

const BY_NODE_TYPE: Record<string, DefaultValue | 'undefined' | undefined> = {
  TSNumberKeyword: 'number',
  NumberTypeAnnotation: 'number',
  TSBigIntKeyword: 'bigint',
  BigIntTypeAnnotation: 'bigint',
  TSBooleanKeyword: 'boolean',
  BooleanTypeAnnotation: 'boolean',
  TSStringKeyword: 'string',
  StringTypeAnnotation: 'string',
  TSArrayType: 'array',
  ArrayTypeAnnotation: 'array',
  TSVoidKeyword: 'undefined',
  VoidTypeAnnotation: 'undefined',
  TSUndefinedKeyword: 'undefined',
  TSAnyKeyword: 'undefined',
  AnyTypeAnnotation: 'undefined',
  TSUnknownKeyword: 'undefined',
  MixedTypeAnnotation: 'undefined',
  NullableTypeAnnotation: 'undefined',
};

/** Globals, and keywords that Babel's Flow parser reads as references. */
const BY_NAME = new Map<string, DefaultValue | 'undefined'>([
  ['Array', 'array'],
  ['ReadonlyArray', 'array'],
  ['$ReadOnlyArray', 'array'],
  ['bigint', 'bigint'],
  ['undefined', 'undefined'],
  ['unknown', 'undefined'],
]);

/** Deeper than any real chain of aliases, and the end of one that is circular. */
const MOST_STEPS = 200;

interface Budget {
  steps: number;
}

/** Follows aliases, with their type arguments, and parentheses. */
export function resolve({ type, scope }: ScopedType, budget: Budget = { steps: MOST_STEPS }): ScopedType {
  if (type.type === 'TSParenthesizedType' || (type.type === 'TSTypeOperator' && type.operator === 'readonly')) {
    return resolve({ type: type.typeAnnotation, scope }, budget);
  }
  const reference = referenceIn(type);
  const alias = reference && scope(reference.name);
  if (typeof alias !== 'object' || budget.steps-- <= 0) return { type, scope };

  const inner: TypeScope = (name) => {
    const index = alias.parameters.findIndex((parameter) => parameter.name === name);
    if (index < 0) return alias.scope(name);
    const given = reference!.args[index];
    const argument = given ?? alias.parameters[index].default;
    return argument ? { type: argument, scope: given ? scope : inner, parameters: [] } : 'opaque';
  };
  return resolve({ type: alias.type, scope: inner }, budget);
}

const named = (kind: DefaultValue | 'undefined' = 'null'): Default =>
  kind === 'undefined' ? {} : { defaultValue: kind };

export function defaultFor(declared: ScopedType, budget: Budget = { steps: MOST_STEPS }): Default {
  const { type, scope } = resolve(declared, budget);
  const of = (part: t.Node): Default => defaultFor({ type: part, scope }, budget);

  if (type.type === 'TSUnionType' || type.type === 'UnionTypeAnnotation') {
    const parts = (type.types as t.Node[]).map(of);
    if (parts.length === 1) return parts[0];
    return named(parts.some(({ defaultValue, promise }) => !defaultValue && !promise) ? 'undefined' : 'null');
  }
  if (type.type === 'TSTypePredicate') return named(type.asserts ? 'undefined' : 'boolean');

  const reference = referenceIn(type);
  if (!reference) return named(BY_NODE_TYPE[type.type]);
  if (scope(reference.name)) return named('null');
  if (reference.name === 'Promise') return { ...(reference.args[0] && of(reference.args[0])), promise: true };
  return named(BY_NAME.get(reference.name));
}
