import { badOption, refuseUnknownKeys, show } from '../messages/errors.js';
import { type Matcher, matchNames, readNames, type Selection } from './patterns.js';
import { type FilePatterns, readFiles } from './files.js';
import type { PointcutOptions } from '../types.js';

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
}

const everything: Matcher = () => true;
const nothing: Matcher = () => false;

function readPointcut(options: unknown, index: number, configFolder: string | undefined): Pointcut {
  const at = (key: string): string => `pointcuts[${index}].${key}`;
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw badOption(
      `"pointcuts[${index}]" must be an object such as { aspect: './src/audit#Audit' }, not ${show(options)}.`,
    );
  }
  refuseUnknownKeys(options, ['aspect', 'files', 'classes', 'members', 'extends', 'functions', 'exported'], at);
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
  };
}

export function readPointcuts(pointcuts: unknown, configFolder?: string): Pointcut[] {
  if (!Array.isArray(pointcuts)) throw badOption(`"pointcuts" must be an array, not ${show(pointcuts)}.`);
  return pointcuts.map((options, index) => readPointcut(options, index, configFolder));
}
