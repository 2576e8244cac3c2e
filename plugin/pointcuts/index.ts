import { join, sep } from 'node:path';
import type { BabelFile } from '@babel/core';
import { realPath } from '../disk/paths.js';
import { badOption, show, warnOnce } from '../messages/errors.js';
import { moduleOf } from './aspect-module.js';
import type { Parse } from './exports.js';
import { warnOfNamedMembers, warnOfOwnModule } from './near-misses.js';
import type { Pointcut } from './options.js';
import { filesOf, homesOf, rootOf } from './project.js';
import { endsIn } from './trail.js';

/** Our own compiled code, which a linked package puts outside node_modules. */
export const OWN_FOLDER = join(__dirname, '../../..') + sep;

const checkedRoots = new WeakMap<Pointcut, string>();

/** With the first file, even if the pointcut does not reach it: a pointcut with a mistake may reach none. */
function checkOnce(pointcut: Pointcut, root: string, parse: Parse): void {
  if (checkedRoots.get(pointcut) === root) return;
  moduleOf(pointcut, root, parse);
  for (const glob of filesOf(pointcut, root).missing) {
    warnOnce(
      `The pointcut "${pointcut.reference}" has ${show(glob)} in "files", but there is no such file or folder in ` +
        `${homesOf(pointcut, root).join(' or ')}. Correct the path, or remove it.`,
    );
  }
  checkedRoots.set(pointcut, root);
}

/** Whether the pointcut's `files` has this one. */
export function covers(pointcut: Pointcut, root: string, filename: string, parse: Parse): boolean {
  checkOnce(pointcut, root, parse);
  return filesOf(pointcut, root).has(filename);
}

function reaches(pointcut: Pointcut, file: BabelFile, parse: Parse): boolean {
  const { filename } = file.opts;
  const root = rootOf(file);
  if (!filename && pointcut.files) {
    throw badOption(
      `The pointcut "${pointcut.reference}" has "files", so Babel needs the "filename" of the code that it compiles.`,
    );
  }
  if (filename && !covers(pointcut, root, filename, parse)) return false;
  const { files, lost } = moduleOf(pointcut, root, parse);
  if (!filename) return true;

  const real = realPath(filename);
  if (real.startsWith(OWN_FOLDER)) return false;
  const isOwnModule = files.includes(real) || lost.some((each) => endsIn(each, file));
  if (isOwnModule) warnOfOwnModule(pointcut, file);
  else warnOfNamedMembers(pointcut, file);
  return !isOwnModule;
}

/** The pointcuts that reach this file. */
export const pointcutsFor = (file: BabelFile, pointcuts: Pointcut[], parse: Parse): Pointcut[] =>
  pointcuts.filter((pointcut) => reaches(pointcut, file, parse));
