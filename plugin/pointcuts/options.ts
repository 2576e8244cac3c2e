import { isAbsolute } from 'node:path';
import { badOption, refuseUnknownKeys, show } from '../errors.js';
import { type Matcher, matchNames, matchPaths, type Pattern } from '../patterns.js';

export interface PointcutOptions {
  /** `'./src/audit#Audit'`: a module, relative to Babel's root or a package, and one of its exports. */
  aspect: string;
  files?: Pattern | Pattern[];
  classes?: Pattern | Pattern[];
  members?: Pattern | Pattern[];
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
}

const everything: Matcher = () => true;

function readPointcut(options: unknown, index: number): Pointcut {
  const at = (key: string): string => `pointcuts[${index}].${key}`;
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw badOption(
      `"pointcuts[${index}]" must be an object such as { aspect: './src/audit#Audit' }, not ${show(options)}.`,
    );
  }
  refuseUnknownKeys(options, ['aspect', 'files', 'classes', 'members'], at);
  const { aspect, files, classes, members } = options as PointcutOptions;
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
    classes: classes === undefined ? everything : matchNames(classes, at('classes')),
    members: members === undefined ? everything : matchNames(members, at('members')),
  };
}

export function readPointcuts(pointcuts: unknown): Pointcut[] {
  if (!Array.isArray(pointcuts)) throw badOption(`"pointcuts" must be an array, not ${show(pointcuts)}.`);
  return pointcuts.map(readPointcut);
}
