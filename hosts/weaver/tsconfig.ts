// Which kind of decorators a tool takes a TypeScript file to have. Each tool looks for `tsconfig.json` in its own way.
import { dirname, resolve } from 'node:path';
import { filesIn, foldersUpFrom } from '../../plugin/disk/paths.js';
import { findTsconfig, readTsconfig, type Tsconfig } from '../../plugin/disk/tsconfig.js';
import { remember } from './remember.js';

export type DecoratorVersion = '2023-11' | 'legacy';

type DecoratorsOf = (filename: string) => DecoratorVersion;

export const versionIn = (options: { experimentalDecorators?: boolean } | undefined): DecoratorVersion =>
  options?.experimentalDecorators ? 'legacy' : '2023-11';

/** Every config that has been read, with those that it extends or refers to. A cache depends on them. */
export const tsconfigFiles = new Set<string>();

const createReader = (): ((path: string | undefined) => Tsconfig | undefined) =>
  remember((path) => {
    const config = path ? readTsconfig(path) : undefined;
    for (const file of [...(config?.files ?? []), ...(config?.missing ?? [])]) tsconfigFiles.add(file);
    return config;
  });

/**
 * The rule of Vite before version 8, and ours where no tool reads the config: the nearest one, or if that leaves the
 * file out, one that it refers to and that has the file.
 */
export function nearestOrReferenced(): DecoratorsOf {
  const read = createReader();
  return (filename) => {
    const nearest = read(findTsconfig(dirname(filename)));
    if (!nearest?.references.length || nearest.includes(filename)) return versionIn(nearest);
    return versionIn(nearest.references.map(read).find((each) => each?.includes(filename)) ?? nearest);
  };
}

/** The rule of Rolldown and Vite 8: the nearest config that has the file, where references come first. */
export function asForOxc(): DecoratorsOf {
  const read = createReader();
  return (filename) => {
    for (const path of foldersUpFrom(dirname(filename)).flatMap((folder) => filesIn(folder, ['tsconfig.json']))) {
      const owner = [...read(path)!.references, path].map(read).find((each) => each?.includes(filename));
      if (owner) return versionIn(owner);
    }
    return versionIn(undefined);
  };
}

/** The rule of esbuild and of Bun's bundler, which heed neither `exclude` nor `references`. */
export function byNearestConfig(): DecoratorsOf {
  const read = createReader();
  return (filename) => versionIn(read(findTsconfig(dirname(filename))));
}

/** For a tool that compiles every file by one config, as Bun's runtime and ts-jest do. */
export function byOneConfig(path: string | undefined): DecoratorsOf {
  const read = createReader();
  return () => versionIn(read(path));
}

/** The rule of tsx: the config that it is given or that is nearest to the current folder, if that has the file. */
export function asForTsx(): DecoratorsOf {
  const read = createReader();
  const given = process.env.TSX_TSCONFIG_PATH;
  const path = given ? resolve(given) : findTsconfig(process.cwd());
  return (filename) => versionIn(read(path)?.includes(filename) ? read(path) : undefined);
}
