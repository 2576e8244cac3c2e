// Woven code imports the runtime, and the aspects of its pointcuts. In a strict workspace, such as pnpm's, a package
// finds only what its own package.json lists.
import { dirname, join } from 'node:path';
import { findUpward, isDependency, isOutside, isPath, relativePath } from '../../plugin/disk/paths.js';
import { resolvePackage } from '../../plugin/pointcuts/resolve.js';
import { RUNTIME } from '../../plugin/syntax/context.js';
import { remember } from './remember.js';
import type { Weaver } from './types.js';

const packageNameOf = (specifier: string): string => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

function isMissing(specifier: string, home: string): boolean {
  const file = resolvePackage(specifier, home);
  if (file === undefined) return true;
  if (!process.env.NODE_PATH || process.versions.pnp) return false;
  // pnpm's commands set NODE_PATH, where `require` finds every package. ES modules and bundlers do not look there.
  const path = file && relativePath(home, file);
  const isOwnPackage = !!path && !isOutside(path) && !isDependency(path);
  return !isOwnPackage && !findUpward(home, [`node_modules/${packageNameOf(specifier)}`]);
}

/** Returns a function that says, once for each package, what a woven file of that package cannot import. */
export function missingPackageFinder(
  weaver: Pick<Weaver, 'root' | 'optionsFor' | 'list'>,
): (code: string, filename: string) => string[] {
  const homeOf = remember((folder: string) => findUpward(folder, ['package.json']) ?? weaver.root);
  const missingFrom = remember((home: string) => remember((specifier: string) => isMissing(specifier, home)));
  const reported = new Set<string>();

  return (code, filename) => {
    const home = homeOf(dirname(filename));
    const moduleOf = (aspect: string): string => aspect.slice(0, aspect.lastIndexOf('#'));
    const aspects = (weaver.optionsFor(filename) ?? []).flatMap(({ pointcuts = [] }) => pointcuts);
    const missing = [...new Set([RUNTIME, ...aspects.map(({ aspect }) => moduleOf(aspect))])].filter(
      (specifier) => !isPath(specifier) && !reported.has(`${home}\0${specifier}`) && missingFrom(home)(specifier),
    );
    const members = missing.length ? (weaver.list(code, filename)?.members ?? []) : [];
    const imported = members.flatMap(({ pointcuts }) => [RUNTIME, ...pointcuts.map(moduleOf)]);
    return missing
      .filter((specifier) => imported.includes(specifier))
      .map((specifier) => {
        reported.add(`${home}\0${specifier}`);
        return (
          `The woven code of ${filename} imports "${specifier}", which cannot be found from there. Add ` +
          `"${packageNameOf(specifier)}" to the dependencies in ${join(home, 'package.json')}, and install again.`
        );
      });
  };
}
