// Where a pointcut's paths start from.
import type { BabelFile } from '@babel/core';
import { type Files, placeFiles } from './files.js';
import type { Pointcut } from './options.js';
import { isOutside, relativePath } from '../disk/paths.js';

export const rootOf = ({ opts }: BabelFile): string => opts.root ?? opts.cwd ?? process.cwd();

/** Babel's root, and the folder of a package's own config when a monorepo is built from above it. */
export function homesOf({ configFolder }: Pointcut, root: string): string[] {
  const isBelow = configFolder && configFolder !== root && !isOutside(relativePath(root, configFolder));
  return isBelow ? [root, configFolder] : [root];
}

const filesByPointcut = new WeakMap<Pointcut, Map<string, Files>>();

export function filesOf(pointcut: Pointcut, root: string): Files {
  const filesByRoot = filesByPointcut.get(pointcut) ?? new Map<string, Files>();
  filesByPointcut.set(pointcut, filesByRoot);
  if (!filesByRoot.has(root)) filesByRoot.set(root, placeFiles(pointcut.files, homesOf(pointcut, root)));
  return filesByRoot.get(root)!;
}
