// What the plugin tells its callbacks and `metadata.aspects`.
import type { NodePath } from '@babel/core';
import type { Member } from '../../runtime/types.js';

/** A member as hooks will see it, less what only running the code can tell. Plain data, so it survives JSON. */
export interface WovenMember extends Omit<Member, 'name' | 'restParameter' | 'parameterPaths'> {
  /** For a computed key, its source in brackets. */
  readonly name: string;
  readonly line: number | undefined;
  /** The source of each decorator that may be an aspect, less its `@`, the class's first. For `weave`, of its aspects. */
  readonly decorators: readonly string[];
  /** The `aspect` of each pointcut that matched. */
  readonly pointcuts: readonly string[];
}

/** `metadata.aspectMatches` of a dry run. It has the `label` of each pointcut that matched in the file. */
export interface PointcutMatches {
  /** Those that matched a member or a function. */
  direct: string[];
  /** Those that reach a subclass, whose inherited members only the runtime can see. */
  bySubclass: string[];
  /** For each of them, the names that it met, by the option that would list them. */
  names: Record<string, Partial<Record<NameOption, string[]>>>;
}

export type NameOption = 'classes' | 'extends' | 'members' | 'functions';

export interface GeneratedEvent {
  filename: string | undefined;
  member: WovenMember;
  /** The woven member, before other plugins have run. */
  code: string;
  /** The class member, or the function. */
  path: NodePath;
}

export interface CompiledEvent {
  filename: string | undefined;
  members: WovenMember[];
}
