// What the read-only analysis hands to the rewrite.
import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Description } from '../../runtime/format.js';
import type { Pointcut } from '../pointcuts/options.js';
import type { Method, PlainFunction } from '../syntax/nodes.js';

export type Field = t.ClassProperty | t.ClassPrivateProperty;
export type MemberNode = Method | Field | t.ClassAccessorProperty;

export type DefaultValue = 'number' | 'bigint' | 'boolean' | 'string' | 'array' | 'null';

/** A description, with what is code in it still to be built. */
export interface Described extends Omit<Description, 'fallback' | 'blanks' | 'tuned' | 'pointcuts'> {
  name?: string;
  defaultValue?: DefaultValue;
  /** The declared parameters, if any of them is a pattern. */
  patterns?: t.Node[];
}

export interface MemberTarget {
  node: MemberNode;
  /** The name, or for a computed key its source in brackets. */
  label: string;
  /** An `accessor` field has two: its getter and its setter. */
  descriptions: Described[];
  /** The decorators that may be aspects. */
  candidates: t.Decorator[];
  pointcuts: Pointcut[];
  /** A guess from how many are written, on which only speed depends. */
  hasSeveralAspects: boolean;
}

export interface ClassTarget {
  path: NodePath<t.Class>;
  name: string;
  /** The superclass, as it is written. */
  base?: string | null;
  candidates: t.Decorator[];
  members: MemberTarget[];
  /** The pointcuts that match the class, whatever its members. */
  pointcuts?: Pointcut[];
}

export interface FunctionTarget {
  path: NodePath<PlainFunction>;
  /** The name of the holder that a pointcut found the function in, or `''`. */
  className: string;
  /** The name, or for a computed key its source in brackets. */
  label: string;
  /** The function's `name` property. */
  ownName: string;
  description: Described;
  pointcuts: Pointcut[];
  weave: { call: NodePath<t.CallExpression>; isByName: boolean } | undefined;
  /** It stands where a pointcut can reach it, so it is evaluated once at most. */
  isTopLevel: boolean;
  /** Only a pointcut's `include` reaches it, and one site serves all its closures. */
  isNested: boolean;
  /** The object literal at the top level that it is a member of. */
  object: NodePath<t.ObjectExpression> | undefined;
  /** Whether `this` can be read where the function starts. */
  hasThis: boolean;
  mayBeSloppy: boolean;
  /** Whether assigning to a parameter may show in `arguments`, and the reverse. */
  aliasesArguments: boolean;
  hasSeveralAspects: boolean;
}

export type Target = ClassTarget | FunctionTarget;
