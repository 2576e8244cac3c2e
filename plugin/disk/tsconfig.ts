// Reads `tsconfig.json`. As for TypeScript itself, a missing `extends` or reference costs only what it would have said.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { TsConfigJson, TsConfigResult } from 'get-tsconfig';
import { badOption, messageOf } from '../messages/errors.js';
import { findUpward, foldersUpFrom, isPath, realPath, statOf } from './paths.js';

export interface Tsconfig {
  path: string;
  /** The file itself, then all that it extends. */
  files: string[];
  experimentalDecorators: boolean;
  /** The paths of the referenced configs that exist. */
  references: string[];
  /** Whether `files`, `include` and `exclude` take this source file in. */
  includes(filename: string): boolean;
  /** The paths that an alias such as `@/audit` may stand for. */
  expand(specifier: string): string[];
}

// eslint-disable-next-line @typescript-eslint/no-require-imports -- few builds need it, and an import slows them all
const library = (): typeof import('get-tsconfig') => require('get-tsconfig');

const STRING_OR_COMMENT = /("(?:\\.|[^"\\])*")|\/\/.*|\/\*[^]*?\*\//g;
const STRING_OR_LAST_COMMA = /("(?:\\.|[^"\\])*")|,(?=\s*[\]}])/g;

const isFile = (path: string): boolean => !!statOf(path)?.isFile();

function readText(path: string): string {
  const bytes = readFileSync(path);
  // Windows PowerShell saves files as UTF-16, which TypeScript reads.
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? 'utf16le' : 'utf8').replace(/^\uFEFF/, '');
}

function readJson(path: string): TsConfigJson {
  const blank = (text: string, string?: string): string => string ?? text.replace(/./g, ' ');
  try {
    const json = readText(path).replace(STRING_OR_COMMENT, blank).replace(STRING_OR_LAST_COMMA, blank);
    return JSON.parse(json.trimEnd() || '{}') ?? {};
  } catch (error) {
    throw badOption(
      `${path} cannot be read, so it is not known which kind of decorators the project uses. ` +
        `Correct the file: ${messageOf(error)}`,
    );
  }
}

function findInPackage(specifier: string, from: string): string | undefined {
  const bases = foldersUpFrom(dirname(from)).map((folder) => join(folder, 'node_modules', specifier));
  try {
    const exported = createRequire(from).resolve(specifier);
    if (exported.endsWith('.json')) return exported;
  } catch {
    // A package of configs need not have anything for Node to load.
  }
  const named = (base: string): string =>
    (isFile(join(base, 'package.json')) && (readJson(join(base, 'package.json')) as { tsconfig?: string }).tsconfig) ||
    'tsconfig.json';
  const found = bases.flatMap((base) => [base, `${base}.json`, join(base, named(base))]).find(isFile);
  return found && realPath(found);
}

function findBase(specifier: string, from: string): string | undefined {
  if (!isPath(specifier)) return findInPackage(specifier, from);
  const base = resolve(dirname(from), specifier);
  return [base, `${base}.json`, join(base, 'tsconfig.json')].find(isFile);
}

/** The file and all that it extends. An earlier one overrides a later one. */
function chainFrom(path: string, seen: string[] = []): TsConfigResult[] {
  if (seen.includes(path)) return [];
  const config = readJson(path);
  const bases = [config.extends ?? []].flat().flatMap((specifier) => findBase(specifier, path) ?? []);
  return [{ path, config }, ...bases.reverse().flatMap((base) => chainFrom(base, [...seen, path]))];
}

/** The library refuses a config with a missing `extends`. The file's own patterns and aliases then still hold. */
function merged(own: TsConfigResult): TsConfigResult {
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
  let matcher: ((filename: string) => unknown) | undefined;
  return {
    path,
    files: chain.map((each) => each.path),
    experimentalDecorators: !!settings.find((each) => each !== undefined),
    references: (own.config.references ?? [])
      .map((reference) => resolve(dirname(path), reference.path))
      .flatMap((target) => [target, join(target, 'tsconfig.json')].find(isFile) ?? []),
    includes: (filename) => !!(matcher ??= library().createFilesMatcher(merged(own)))(filename),
    expand: (specifier) => library().createPathsMatcher(merged(own))?.(specifier) ?? [],
  };
}

/** The path of the nearest config in or above the folder. */
export function findTsconfig(folder: string, name = 'tsconfig.json'): string | undefined {
  const home = findUpward(folder, [name]);
  return home && join(home, name);
}
