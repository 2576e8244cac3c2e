import { badOption, show } from '../../plugin/messages/errors.js';
import { type Options, readOptions } from '../../plugin/options.js';
import type { Mapping } from './places.js';
import type { DecoratorVersion } from './tsconfig.js';

/** What the user gives an adapter. Any of the plugin's own options makes it pass over the Babel config. */
export interface HostOptions extends Options {
  /** Where the Babel config is, and what the paths in pointcuts start from. */
  root?: string;
  /** By default, `'legacy'` where `tsconfig.json` has `experimentalDecorators`. */
  decorators?: DecoratorVersion;
}

/** What an adapter knows of the tool that gets the woven code. */
export interface Host {
  /** Where the search for the project starts. The current folder by default. */
  folder?: string;
  /** The decorators that it can compile in TypeScript. If this is left out, all decorators stay as they are. */
  compiles?: DecoratorVersion[];
  mapping?: Mapping;
  /** Babel's `sourceType` for a file, if it can be other than `'module'`. */
  sourceTypeOf?(filename: string): 'module' | 'unambiguous';
}

export function checkOptions(options: HostOptions): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw badOption(`The options must be an object, not ${show(options)}.`);
  }
  const { root, decorators, ...inline } = options;
  if (root !== undefined && typeof root !== 'string') throw badOption(`"root" must be a path, not ${show(root)}.`);
  if (decorators !== undefined && decorators !== '2023-11' && decorators !== 'legacy') {
    throw badOption(`"decorators" must be "2023-11" or "legacy", not ${show(decorators)}.`);
  }
  readOptions(inline, ['root', 'decorators']);
}
