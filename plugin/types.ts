// The types that users see. This file imports no package, so that it compiles in a project without Babel's types.
import type { Member } from '../runtime/types.js';

/* eslint-disable @typescript-eslint/ban-ts-comment -- only this form of the comment reaches the declaration file */
/** @ts-ignore Where Babel's types are not installed, this is `any`. */
type NodePath = import('@babel/core').NodePath;
/* eslint-enable @typescript-eslint/ban-ts-comment */

/**
 * A glob or a regular expression. A glob that starts with `!` excludes what it matches. Prefer `{ regex }` to a RegExp,
 * because the caches of Jest and babel-loader do not notice an edit to a RegExp.
 *
 * @example
 * const patterns: Pattern[] = ['*Service', '!Legacy*', { regex: 'Repo(sitory)?$' }];
 */
export type Pattern = string | RegExp | { regex: string; flags?: string };

/**
 * A kind of place that a pointcut reaches only when its `include` lists it.
 *
 * @example
 * const include: Include[] = ['nested', 'private', 'constructors'];
 */
export type Include = 'nested' | 'private' | 'constructors';

/**
 * Applies an aspect to the members and functions that match, with no decorator in their source.
 *
 * @example
 * const pointcut: PointcutOptions = { aspect: './src/audit.js#Audit', files: 'src/services', classes: '*Service' };
 */
export interface PointcutOptions {
  /** A module and one of its exports, as in `'./src/audit.js#Audit'`. The module is a package, or a path from Babel's root. */
  aspect: string;
  /** Paths from Babel's root. A folder matches all that is in it. By default, every file outside `node_modules`. */
  files?: Pattern | Pattern[];
  /** Names of classes. */
  classes?: Pattern | Pattern[];
  /** Names of the members of those classes. */
  members?: Pattern | Pattern[];
  /** The name of the superclass, as it is written after `extends`. */
  extends?: Pattern | Pattern[];
  /** Names of functions at the top level of a module. A method of an object literal is `repo.find`. */
  functions?: Pattern | Pattern[];
  /** Narrows `functions` to what the module exports. */
  exported?: boolean;
  /** Also reaches named functions at any depth, private members or constructors. */
  include?: Include | Include[];
}

/**
 * A woven member or function as hooks will see it, without what only running the code can tell. It survives JSON.
 *
 * @example
 * const describe = ({ className, name, line }: WovenMember) => `${className}.${name} on line ${line}`;
 */
export interface WovenMember extends Omit<Member, 'name' | 'restParameter' | 'parameterPaths'> {
  /** For a computed key, its source in brackets. */
  readonly name: string;
  readonly line: number | undefined;
  /** The source of each decorator that may be an aspect, without its `@`, or of each aspect that `weave` is given. */
  readonly decorators: readonly string[];
  /** The `aspect` of each pointcut that matched. */
  readonly pointcuts: readonly string[];
}

/**
 * What `onGenerated` is told about one woven member or function.
 *
 * @example
 * const onGenerated = ({ member, code }: GeneratedEvent) => console.log(member.name, code);
 */
export interface GeneratedEvent {
  filename: string | undefined;
  member: WovenMember;
  /** The woven member, before other plugins have run. */
  code: string;
  /** Babel's path of the class member or the function. */
  path: NodePath;
}

/**
 * What `onCompiled` is told about one file.
 *
 * @example
 * const onCompiled = ({ filename, members }: CompiledEvent) => console.log(filename, members.length);
 */
export interface CompiledEvent {
  filename: string | undefined;
  members: WovenMember[];
}

/**
 * The options of the Babel plugin.
 *
 * @example
 * const options: PluginOptions = { pointcuts: [{ aspect: './src/audit.js#Audit', classes: '*Service' }] };
 */
export interface PluginOptions {
  /** Import sources whose decorators are never aspects. Replaces the default list. */
  ignore?: Pattern[];
  /** Aspects that are applied by pattern. */
  pointcuts?: PointcutOptions[];
  /** Called for each woven member or function. */
  onGenerated?: (event: GeneratedEvent) => void;
  /** Called for each file in which anything was woven. */
  onCompiled?: (event: CompiledEvent) => void;
}

/**
 * The options of the Babel preset.
 *
 * @example
 * const options: PresetOptions = { decorators: 'legacy' };
 */
export interface PresetOptions extends PluginOptions {
  /** `'legacy'` is TypeScript's `experimentalDecorators`. The default is `'2023-11'`, the standard ones. */
  decorators?: '2023-11' | 'legacy';
}
