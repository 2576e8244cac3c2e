import { dirname, join, resolve } from 'node:path';
import { createFilesMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import { remember } from './remember.js';

export type DecoratorVersion = '2023-11' | 'legacy';

/** Vite's templates keep their options in files that `tsconfig.json` only refers to. */
const referencesOf = ({ path, config }: TsConfigResult): TsConfigResult[] =>
  (config.references ?? []).map((reference) => {
    const target = resolve(dirname(path), reference.path);
    const file = target.endsWith('.json') ? target : join(target, 'tsconfig.json');
    return { path: file, config: parseTsconfig(file) };
  });

/** Returns a function that says which decorators the nearest `tsconfig.json` gives a file. */
export function tsconfigReader(): (filename: string) => DecoratorVersion {
  const cache = new Map();
  const projectsOf = remember((folder: string) => {
    const nearest = getTsconfig(folder, 'tsconfig.json', cache);
    const matchers = nearest ? [nearest, ...referencesOf(nearest)].map((each) => createFilesMatcher(each)) : [];
    return { nearest, matchers };
  });
  return (filename) => {
    const { nearest, matchers } = projectsOf(dirname(filename));
    const config = matchers.map((match) => match(filename)).find(Boolean) ?? nearest?.config;
    return config?.compilerOptions?.experimentalDecorators ? 'legacy' : '2023-11';
  };
}
