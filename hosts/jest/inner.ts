// The transformer that compiles what we have woven, such as ts-jest.
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { findTsconfig } from '../../plugin/disk/tsconfig.js';
import { badOption, show } from '../../plugin/messages/errors.js';
import type { Host } from '../weaver/index.js';
import { byOneConfig, versionIn } from '../weaver/tsconfig.js';
import type { Transformer } from './types.js';

export interface Inner {
  name: string;
  options: Record<string, unknown>;
}

type Exported = Partial<Transformer> & { createTransformer?(options: object): Partial<Transformer> };

export function readInner(transformer: unknown): Inner {
  const [name, options = {}] = Array.isArray(transformer) ? transformer : [transformer];
  if (typeof name === 'string' && typeof options === 'object' && options) return { name, options };
  throw badOption(
    `"transformer" must name the Jest transformer that compiles your code, as 'ts-jest' or ['@swc/jest', options] ` +
      `does, not ${show(transformer)}.`,
  );
}

function pathOf({ name }: Inner, rootDir: string): string {
  try {
    return createRequire(join(rootDir, 'package.json')).resolve(name.replace('<rootDir>', rootDir));
  } catch {
    throw badOption(`The Jest transformer "${name}" is not found from ${rootDir}. Install it, or correct its name.`);
  }
}

export function loadInner(inner: Inner, rootDir: string): Partial<Transformer> {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- Jest's calls for CommonJS cannot wait
  const loaded = require(pathOf(inner, rootDir));
  const exported: Exported = loaded.default ?? loaded;
  const transformer = exported.createTransformer?.(inner.options) ?? exported;
  if (transformer.process) return transformer;
  throw badOption(`"${inner.name}" is not a synchronous Jest transformer: it gives no "process" function.`);
}

export const isTsJest = ({ name }: Inner): boolean => /(^|[\\/])ts-jest([\\/]|$)/.test(name);

/** ts-jest compiles every file by one config: its `tsconfig` option, or else the one that is nearest to `rootDir`. */
export function decoratorsUnder(inner: Inner, rootDir: string): Host['decoratorsOf'] {
  if (!isTsJest(inner)) return undefined;
  const { tsconfig } = inner.options;
  const inline = typeof tsconfig === 'object' ? (tsconfig as { experimentalDecorators?: boolean } | null) : null;
  if (inline?.experimentalDecorators !== undefined) return () => versionIn(inline);
  return byOneConfig(
    typeof tsconfig === 'string' ? resolve(rootDir, tsconfig.replace('<rootDir>', rootDir)) : findTsconfig(rootDir),
  );
}
