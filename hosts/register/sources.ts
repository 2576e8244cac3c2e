import { badOption } from '../../plugin/messages/errors.js';
import { isBabelBusy } from '../weaver/babel.js';
import type { HostOptions } from '../weaver/host-options.js';
import { loadedModules } from '../weaver/loaded-modules.js';
import { readIfThere } from '../weaver/read.js';
import { openProject, type Project } from './project.js';

export interface Source {
  original: string;
  /** With its source map inline. */
  woven: string;
}

let project: Project;
/** A CommonJS file can pass by the module hooks first and by `require` after. */
const known = new Map<string, Source>();
/** The files that were loaded unwoven. Undefined in the thread for hooks, whose modules are not the program's. */
let early: Set<string> | undefined;
let unchecked: string[] = [];

export function useOptions(options: HostOptions): void {
  project = openProject(options);
  known.clear();
}

/** After each change of the options. The first call must come before the hooks. */
export function checkEarlyModules(): void {
  early ??= loadedModules();
  for (const filename of unchecked.splice(0)) early.add(filename);
  project.warnOfEarlyModules([...early]);
}

/** Babel loads a plugin, or a folder's own config, when a file first needs it. */
function checkWhatBabelLoaded(): void {
  while (early && unchecked.length) {
    const filenames = unchecked;
    unchecked = [];
    for (const filename of filenames) early.add(filename);
    project.warnOfEarlyModules(filenames);
  }
}

export const hasPointcuts = (filename: string): boolean => project.hasPointcuts(filename);

export const compiledTooSoon = (filename: string): Error =>
  badOption(
    `Another loader compiled ${filename} before it could be woven. ` +
      'Put "--import babel-plugin-aspects/register" before the other, or with the tsx command ' +
      'use "--require babel-plugin-aspects/register". If it is first already, update the other loader.',
  );

/** Undefined if the file stays as it is. `hasCompiler` says whether a tool such as tsx comes between us and Node. */
export function wovenSourceOf(filename: string, hasCompiler: boolean): Source | undefined {
  if (isBabelBusy() && !known.has(filename)) {
    if (early) unchecked.push(filename);
    return undefined;
  }
  const original = project.mayWeave(filename) ? readIfThere(filename) : undefined;
  if (original === undefined) return undefined;
  if (known.get(filename)?.original === original) return known.get(filename);

  const source = { original, woven: project.weave(original, filename, hasCompiler) };
  checkWhatBabelLoaded();
  if (!source.woven) return undefined;
  known.set(filename, source);
  return source;
}
