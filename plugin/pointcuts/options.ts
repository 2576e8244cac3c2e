import { isAbsolute } from 'node:path';
import { badOption, refuseUnknownKeys, show } from '../errors.js';
import { type Matcher, matchNames, matchPaths, type Pattern, readNames, type Selection } from '../patterns.js';

export interface PointcutOptions {
  /** `'./src/audit#Audit'`: a module, relative to Babel's root or a package, and one of its exports. */
  aspect: string;
  files?: Pattern | Pattern[];
  classes?: Pattern | Pattern[];
  members?: Pattern | Pattern[];
  /** The name of the superclass, as it is written. */
  extends?: Pattern | Pattern[];
  /** Names of functions at the top level of a module. A method of an object literal is `repo.find`. */
  functions?: Pattern | Pattern[];
  /** Narrows `functions` to what the module exports. */
  exported?: boolean;
}

export interface Pointcut {
  /** The `aspect` option, as written. */
  reference: string;
  module: string;
  exportName: string;
  /** Undefined if every file matches. */
  files: Matcher | undefined;
  /** Metro compiles dependencies too, which a broad pattern is not meant to reach. */
  reachesDependencies: boolean;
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

function readPointcut(options: unknown, index: number): Pointcut {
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
  const filePatterns = [files ?? []].flat();
  const absolute = filePatterns.find((pattern) => typeof pattern === 'string' && isAbsolute(pattern));
  if (absolute) throw badOption(`"${at('files')}" takes paths relative to Babel's root, not ${show(absolute)}.`);
  return {
    reference: aspect,
    module: parts[1],
    exportName: parts[2],
    files: files === undefined ? undefined : matchPaths(files, at('files')),
    reachesDependencies: filePatterns.some((pattern) => /^[^!].*node_modules|^node_modules/.test(String(pattern))),
    classes: names(classes, 'classes') ?? (isForFunctionsOnly ? nothing : everything),
    members: names(members, 'members') ?? everything,
    memberPatterns: members === undefined ? undefined : readNames(members, at('members')),
    extends: names(base, 'extends'),
    functions: names(functions, 'functions'),
    exported: !!exported,
  };
}

export function readPointcuts(pointcuts: unknown): Pointcut[] {
  if (!Array.isArray(pointcuts)) throw badOption(`"pointcuts" must be an array, not ${show(pointcuts)}.`);
  return pointcuts.map(readPointcut);
}
