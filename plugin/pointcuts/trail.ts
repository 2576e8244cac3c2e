// Follows a pointcut's aspect through barrels, so that no file on the way is woven with it.
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { BabelFile } from '@babel/core';
import type * as t from '@babel/types';
import { keyOf } from '../syntax/nodes.js';
import { hasModuleExports, type Import, isMadeHere, type Parse, provenanceInModule, valueInScript } from './exports.js';
import { isOutside, isPath, realPath, relativePath } from '../disk/paths.js';
import { resolveAlias, resolvePackage, resolveVariants } from './resolve.js';

export interface Lost extends Import {
  /** A folder that the rest of the trail is in. */
  within?: string;
}

export interface Trail {
  /** The files that define the export or pass it on. Empty if there is certainly no such export. */
  files: string[];
  /** Where it could not be followed: through a bundler's alias, say, or CommonJS. The runtime then checks it. */
  lost: Lost[];
}

const joined = (trails: Trail[]): Trail => ({
  files: trails.flatMap(({ files }) => files),
  lost: trails.flatMap(({ lost }) => lost),
});

const isComplete = ({ files, lost }: Trail): boolean => files.length > 0 && !lost.length;

/** `read` has the files that the answer depends on. */
export function followExport(filenames: string[], exportName: string, parse: Parse): Trail & { read: string[] } {
  const modules = new Set<string>();
  const configs = new Set<string>();

  function filesOf(source: string, folder: string): string[] {
    if (isPath(source)) return resolveVariants(source, folder);
    const alias = resolveAlias(source, folder);
    for (const config of alias?.configs ?? []) configs.add(config);
    const imported = source.startsWith('#') && resolvePackage(source, folder);
    return alias?.files ?? (imported ? [imported] : []);
  }

  function follow(filename: string, name: string, seen: string[]): Trail {
    if (seen.includes(filename)) return joined([]);
    modules.add(filename);
    const program = parse(readFileSync(filename, 'utf8'), filename);
    const endingAt = (value: t.Node | undefined): Trail => ({
      files: [filename],
      lost: isMadeHere(value) ? [] : [{ source: '', name }],
    });
    if (!program || !hasModuleExports(program)) return endingAt(program && valueInScript(program, name));
    const { value, imports } = provenanceInModule(program, name);
    if (value) return endingAt(value);

    const trails = imports.map((each) => {
      const files = filesOf(each.source, dirname(filename));
      if (!files.length) return { files, lost: [each] };
      return joined(files.map((next) => follow(next, each.name, [...seen, filename])));
    });
    const { files, lost } = trails.find(isComplete) ?? joined(trails);
    return { files: files.length || lost.length ? [filename, ...files] : [], lost };
  }

  const trail = joined(filenames.map((filename) => follow(filename, exportName, [])));
  // A barrel may have hundreds of other modules, and none of them matters once the export is found.
  const read = new Set([...filenames, ...(isComplete(trail) ? trail.files : modules), ...configs]);
  return { ...trail, read: [...read] };
}

const HOOK = /^(onEntry|around|onError|onExit|onSettled|forMember)$/;

const hasHook = ({ body }: t.Class): boolean =>
  body.body.some((member) => 'key' in member && HOOK.test(keyOf(member) ?? ''));

/** Whether a lost trail leads to this file: it makes an export of that name, which its path or its looks confirm. */
export function endsIn({ source, name, within }: Lost, { ast: { program }, code, opts }: BabelFile): boolean {
  const filename = opts.filename!;
  if (within && isOutside(relativePath(within, realPath(filename)))) return false;
  const value = hasModuleExports(program) ? provenanceInModule(program, name).value : valueInScript(program, name);
  if (!isMadeHere(value)) return false;
  if (value.type === 'ClassDeclaration' || value.type === 'ClassExpression') return hasHook(value);
  if (value.type !== 'CallExpression') return false;
  const [, pathInAlias] = /^[^/]*(\/.+?)(\.[mc]?[jt]sx?)?$/.exec(source) ?? [];
  const stem = filename.replaceAll('\\', '/').replace(/(\/index)?\.\w+$/, '');
  if (pathInAlias && stem.endsWith(pathInAlias)) return true;
  // Most files have a default export, and many of those that import us use an aspect without being one.
  return name === 'default' ? /\bdefault defineAspect\b/.test(code) : code.includes('babel-plugin-aspects/');
}
