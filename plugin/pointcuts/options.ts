import { badOption, refuseUnknownKeys, show } from '../messages/errors.js';
import { type Matcher, matchNames, readNames, type Selection, selects } from './patterns.js';
import { type FilePatterns, readFiles } from './files.js';
import type { Include, PointcutOptions } from '../types.js';

export type { PointcutOptions };

export interface Pointcut {
  written: PointcutOptions;
  /** All of it as text, which tells apart two pointcuts with one aspect. */
  label: string;
  /** The folder of the config file that it is in. */
  configFolder: string | undefined;
  /** The `aspect` option, as written. */
  reference: string;
  module: string;
  exportName: string;
  /** Undefined if every file matches. */
  files: FilePatterns | undefined;
  classes: Matcher;
  members: Matcher;
  /** The same test, for woven code to make on inherited members. Undefined if every member matches. */
  memberPatterns: Selection<RegExp> | undefined;
  /** Undefined if a class needs no superclass to match. */
  extends: Matcher | undefined;
  /** Undefined if no function matches. */
  functions: Matcher | undefined;
  exported: boolean;
  include: Include[];
  /** Tests all the names that a nested function has. Undefined unless `include` lists them. */
  nested: ((labels: string[]) => boolean) | undefined;
}

const everything: Matcher = () => true;
const nothing: Matcher = () => false;

const KEYS = ['aspect', 'files', 'classes', 'members', 'extends', 'functions', 'exported', 'include'];
const INCLUDES: Include[] = ['nested', 'private', 'constructors'];

/** A value that could add nothing is refused, because the user would take those places for advised. */
function readInclude(options: PointcutOptions, option: string, isForFunctionsOnly: boolean): Include[] {
  const include = [options.include === undefined ? [] : options.include].flat();
  for (const value of include) {
    if (!INCLUDES.includes(value)) {
      throw badOption(`"${option}" takes 'nested', 'private' and 'constructors', not ${show(value)}.`);
    }
    const refuse = (problem: string): Error => badOption(`"${option}" has '${value}', ${problem}`);
    if (value !== 'nested') {
      if (isForFunctionsOnly) throw refuse(`but the pointcut matches no class. Add classes: '*'.`);
    } else if (options.functions === undefined) {
      throw refuse(`which widens "functions", and that is missing. Add functions: '*'.`);
    } else if (options.exported) {
      throw refuse('but "exported" would leave every nested function out. Remove one of the two.');
    }
  }
  return include;
}

function matchLabels(patterns: unknown, option: string): Pointcut['nested'] {
  const selection = readNames(patterns, option);
  return (labels) => selects(selection, (expression) => labels.some((label) => expression.test(label)));
}

function readPointcut(options: unknown, index: number, configFolder: string | undefined): Pointcut {
  const at = (key: string): string => `pointcuts[${index}].${key}`;
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw badOption(
      `"pointcuts[${index}]" must be an object such as { aspect: './src/audit#Audit' }, not ${show(options)}.`,
    );
  }
  refuseUnknownKeys(options, KEYS, at);
  const { aspect, files, classes, members, extends: base, functions, exported } = options as PointcutOptions;
  if (exported !== undefined && typeof exported !== 'boolean') {
    throw badOption(`"${at('exported')}" must be true or false, not ${show(exported)}.`);
  }
  if (exported && functions === undefined) {
    throw badOption(`"${at('exported')}" narrows "functions", which is missing. Add functions: '*'.`);
  }
  const names = (patterns: unknown, key: string): Matcher | undefined =>
    patterns === undefined ? undefined : matchNames(patterns, at(key));
  const isForFunctionsOnly = functions !== undefined && [classes, members, base].every((each) => each === undefined);
  const include = readInclude(options as PointcutOptions, at('include'), isForFunctionsOnly);
  const parts = typeof aspect === 'string' && /^(.+)#([\p{ID_Start}$_][\p{ID_Continue}$]*)$/u.exec(aspect);
  if (!parts)
    throw badOption(
      `"${at('aspect')}" must name a module and an export, as './src/audit#Audit' does, not ${show(aspect)}.`,
    );
  return {
    written: options as PointcutOptions,
    label: show(options),
    configFolder,
    reference: aspect,
    module: parts[1],
    exportName: parts[2],
    files: files === undefined ? undefined : readFiles(files, at('files')),
    classes: names(classes, 'classes') ?? (isForFunctionsOnly ? nothing : everything),
    members: names(members, 'members') ?? everything,
    memberPatterns: members === undefined ? undefined : readNames(members, at('members')),
    extends: names(base, 'extends'),
    functions: names(functions, 'functions'),
    exported: !!exported,
    include,
    nested: include.includes('nested') ? matchLabels(functions, at('functions')) : undefined,
  };
}

export function readPointcuts(pointcuts: unknown, configFolder?: string): Pointcut[] {
  if (!Array.isArray(pointcuts)) throw badOption(`"pointcuts" must be an array, not ${show(pointcuts)}.`);
  return pointcuts.map((options, index) => readPointcut(options, index, configFolder));
}
