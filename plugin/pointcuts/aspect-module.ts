import { dirname, extname, resolve } from 'node:path';
import type { BabelFile } from '@babel/core';
import { badOption } from '../errors.js';
import { type Parse, traceExport } from './exports.js';
import type { Pointcut } from './options.js';
import { isPath, realPath, relativePath, resolveFile, resolvePackage } from './resolve.js';

export const rootOf = ({ opts }: BabelFile): string => opts.root ?? opts.cwd ?? process.cwd();

const ownFilesByPointcut = new WeakMap<Pointcut, { root: string; files: string[] }>();

/** Checks that the aspect exists, and returns the files that define it or pass it on. */
export function ownFilesOf(pointcut: Pointcut, root: string, parse: Parse): string[] {
  const known = ownFilesByPointcut.get(pointcut);
  if (known?.root === root) return known.files;

  const { reference, module, exportName } = pointcut;
  const filename = isPath(module) ? resolveFile(module, root) : resolvePackage(module, root);
  if (filename === undefined) {
    throw badOption(
      `The pointcut "${reference}" names a module that is not found from ${root}. A path starts with "./".`,
    );
  }
  const traced = filename === null ? [] : traceExport(parse, filename, exportName);
  if (!traced)
    throw badOption(`The pointcut "${reference}" names an export that ${filename} does not have. Check its spelling.`);
  const files = traced.map(realPath);
  ownFilesByPointcut.set(pointcut, { root, files });
  return files;
}

/** What `file` has to import to get the aspect's module. */
export function specifierFor({ module }: Pointcut, file: BabelFile): string {
  if (!isPath(module)) return module;
  const root = rootOf(file);
  const found = resolveFile(module, root)!;
  // Node's ES modules need the whole name. A compiled file's name is not ours to guess, so that stays as written.
  const target = ['.js', '.mjs', '.cjs'].includes(extname(found)) ? found : resolve(root, module);
  const path = relativePath(file.opts.filename ? dirname(file.opts.filename) : root, target);
  return isPath(path) ? path : `./${path}`;
}
