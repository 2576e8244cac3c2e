// Reads `tsconfig.json`. As for TypeScript itself, a missing `extends` or reference costs only what it would have said.
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { TsConfigJson, TsConfigResult } from 'get-tsconfig';
import { badOption, messageOf } from '../messages/errors.js';
import { readJsonConfig } from './json.js';
import { findUpward, foldersUpFrom, isPath, realPath, statOf } from './paths.js';

export interface Tsconfig {
  path: string;
  /** The file itself, then all that it extends. */
  files: string[];
  /** Where a config that is named, but is not there, would be. */
  missing: string[];
  experimentalDecorators: boolean;
  /** The paths of the referenced configs that exist. */
  references: string[];
  /** Whether `files`, `include` and `exclude` take this source file in. */
  includes(filename: string): boolean;
  /** The paths that an alias such as `@/audit` may stand for. */
  expand(specifier: string): string[];
}

interface Written {
  path: string;
  config: TsConfigJson;
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- few builds need it, and an import slows them all
const library = (): typeof import('get-tsconfig') => require('get-tsconfig');

const isFile = (path: string): boolean => !!statOf(path)?.isFile();

function readJson(path: string): TsConfigJson {
  try {
    return readJsonConfig<TsConfigJson>(path);
  } catch (error) {
    throw badOption(
      `${path} cannot be read, so it is not known which kind of decorators the project uses. ` +
        `Correct the file: ${messageOf(error)}`,
    );
  }
}

const placesOfPackage = (specifier: string, from: string): string[] =>
  foldersUpFrom(dirname(from)).map((folder) => join(folder, 'node_modules', specifier));

function findInPackage(specifier: string, from: string): string | undefined {
  try {
    const exported = createRequire(from).resolve(specifier);
    if (exported.endsWith('.json')) return exported;
  } catch {
    // A package of configs need not have anything for Node to load.
  }
  const named = (base: string): string =>
    (isFile(join(base, 'package.json')) && (readJson(join(base, 'package.json')) as { tsconfig?: string }).tsconfig) ||
    'tsconfig.json';
  const found = placesOfPackage(specifier, from)
    .flatMap((base) => [base, `${base}.json`, join(base, named(base))])
    .find(isFile);
  return found && realPath(found);
}

function findBase(specifier: string, from: string): string | undefined {
  if (!isPath(specifier)) return findInPackage(specifier, from);
  const base = resolve(dirname(from), specifier);
  return [base, `${base}.json`, join(base, 'tsconfig.json')].find(isFile);
}

/** The file and all that it extends. An earlier one overrides a later one. */
function chainFrom(path: string, seen: string[] = []): Written[] {
  if (seen.includes(path)) return [];
  const config = readJson(path);
  const bases = [config.extends ?? []].flat().flatMap((specifier) => findBase(specifier, path) ?? []);
  return [{ path, config }, ...bases.reverse().flatMap((base) => chainFrom(base, [...seen, path]))];
}

const missingBasesOf = ({ path, config }: Written): string[] =>
  [config.extends ?? []]
    .flat()
    .filter((specifier) => !findBase(specifier, path))
    .flatMap((specifier) =>
      isPath(specifier) ? [resolve(dirname(path), specifier)] : placesOfPackage(specifier, path),
    );

/** The library refuses a config with a missing `extends`. The file's own patterns and aliases then still hold. */
function merged(own: Written): TsConfigResult {
  try {
    return { path: own.path, config: library().parseTsconfig(own.path) };
  } catch {
    const { files, include, exclude, compilerOptions } = own.config;
    return { path: own.path, config: { files, include, exclude, compilerOptions } };
  }
}

export function readTsconfig(path: string): Tsconfig {
  const chain = chainFrom(path);
  const [own] = chain;
  const settings = chain.map(({ config }) => config.compilerOptions?.experimentalDecorators);
  const targets = (own.config.references ?? []).map((reference) => resolve(dirname(path), reference.path));
  const fileAt = (target: string): string | undefined => [target, join(target, 'tsconfig.json')].find(isFile);
  let matcher: ((filename: string) => unknown) | undefined;
  return {
    path,
    files: chain.map((each) => each.path),
    missing: [
      ...chain.flatMap(missingBasesOf),
      ...targets.filter((target) => !fileAt(target)).flatMap((target) => [target, join(target, 'tsconfig.json')]),
    ],
    experimentalDecorators: !!settings.find((each) => each !== undefined),
    references: targets.flatMap((target) => fileAt(target) ?? []),
    includes: (filename) => !!(matcher ??= library().createFilesMatcher(merged(own)))(filename),
    expand: (specifier) => library().createPathsMatcher(merged(own))?.(specifier) ?? [],
  };
}

/** The path of the nearest config in or above the folder. */
export function findTsconfig(folder: string, name = 'tsconfig.json'): string | undefined {
  const home = findUpward(folder, [name]);
  return home && join(home, name);
}
