import type { PluginItem } from '@babel/core';
import { badOption, show } from '../../plugin/messages/errors.js';
import { readOptions } from '../../plugin/options.js';
import type { HostOptions } from './host-options.js';
import type { Mapping } from './places.js';
import type { DecoratorVersion } from './tsconfig.js';

/** What an adapter knows of the tool that gets the woven code. */
export interface Host {
  /** Where the search for the project starts. The current folder by default. */
  folder?: string;
  /** The decorators that it can compile in TypeScript. If this is left out, all decorators stay as they are. */
  compiles?: DecoratorVersion[];
  /** The decorators that it takes a file to have. By default those of the `tsconfig.json` that is nearest to the file. */
  decoratorsOf?(filename: string): DecoratorVersion;
  mapping?: Mapping;
  /** What to add to Babel's `caller`, for the plugin to read. */
  caller?: object;
  /** Babel plugins to run after the weaving. */
  plugins?: PluginItem[];
  /** Babel's `sourceType` for a file, if it can be other than `'module'`. */
  sourceTypeOf?(filename: string): 'module' | 'unambiguous';
}

/** `alsoKnown` are the host's own options, which an error should list too. */
export function checkOptions(options: HostOptions, alsoKnown: string[] = []): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw badOption(`The options must be an object, not ${show(options)}.`);
  }
  const { root, decorators, ...inline } = options;
  if (root !== undefined && typeof root !== 'string') throw badOption(`"root" must be a path, not ${show(root)}.`);
  if (decorators !== undefined && decorators !== '2023-11' && decorators !== 'legacy') {
    throw badOption(`"decorators" must be "2023-11" or "legacy", not ${show(decorators)}.`);
  }
  readOptions(inline, [...alsoKnown, 'root', 'decorators']);
}
