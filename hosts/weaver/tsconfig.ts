// Which kind of decorators a tool takes a TypeScript file to have. Each tool looks for `tsconfig.json` in its own way.
import { dirname } from 'node:path';
import { findTsconfig, readTsconfig, type Tsconfig } from '../../plugin/disk/tsconfig.js';
import { remember } from './remember.js';

export type DecoratorVersion = '2023-11' | 'legacy';

type DecoratorsOf = (filename: string) => DecoratorVersion;

export const versionIn = (options: Pick<Tsconfig, 'experimentalDecorators'> | undefined): DecoratorVersion =>
  options?.experimentalDecorators ? 'legacy' : '2023-11';

const nearestFinder = (read: (path: string) => Tsconfig): ((folder: string) => Tsconfig | undefined) =>
  remember((folder) => {
    const path = findTsconfig(folder);
    return path ? read(path) : undefined;
  });

/** The nearest config, or if that leaves the file out, a config that it refers to and that has the file. */
export function nearestOrReferenced(): DecoratorsOf {
  const read = remember(readTsconfig);
  const nearestTo = nearestFinder(read);
  return (filename) => {
    const nearest = nearestTo(dirname(filename));
    if (!nearest?.references.length || nearest.includes(filename)) return versionIn(nearest);
    return versionIn(nearest.references.map(read).find((each) => each.includes(filename)) ?? nearest);
  };
}
