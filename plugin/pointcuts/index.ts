import { join, sep } from 'node:path';
import type { BabelFile } from '@babel/core';
import { badOption } from '../errors.js';
import { ownFilesOf, rootOf } from './aspect-module.js';
import type { Parse } from './exports.js';
import type { Pointcut } from './options.js';
import { realPath, relativePath } from './resolve.js';

/** Our own compiled code, which a linked package puts outside node_modules. */
const OWN_FOLDER = join(__dirname, '../../..') + sep;

/** The pointcuts that reach this file. */
export function pointcutsFor(file: BabelFile, pointcuts: Pointcut[], parse: Parse): Pointcut[] {
  const { filename } = file.opts;
  const root = rootOf(file);
  return pointcuts.filter((pointcut) => {
    const ownFiles = ownFilesOf(pointcut, root, parse);
    if (!filename) {
      if (!pointcut.files) return true;
      throw badOption(
        `The pointcut "${pointcut.reference}" has "files", so Babel needs the "filename" of the code that it compiles.`,
      );
    }
    const path = relativePath(root, filename);
    if (!pointcut.reachesDependencies && path.split('/').includes('node_modules')) return false;
    if (pointcut.files && !pointcut.files(path)) return false;
    const real = realPath(filename);
    return !ownFiles.includes(real) && !real.startsWith(OWN_FOLDER);
  });
}
