// What the plugin tells the command in a dry run.
import type { Include } from '../types.js';

export type { WovenMember } from '../types.js';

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

/** An entry of `metadata.aspectsUnreached` in a dry run: a named function, method or constructor that is not woven. */
export interface Unreached {
  className: string;
  name: string;
  line: number | undefined;
  /** The key of a pointcut that would reach it, or the value of `include` that it needs. */
  key: 'functions' | 'members' | Include;
}
