import type { HostOptions } from '../weaver/host-options.js';

/**
 * The options of `babel-plugin-aspects/jest`.
 *
 * @example
 * transform: { '\\.tsx?$': ['babel-plugin-aspects/jest', { transformer: 'ts-jest' }] }
 */
export interface JestOptions extends HostOptions {
  /** The transformer that compiles the woven code, as you would list it in Jest's `transform`. */
  transformer: string | [name: string, options: Record<string, unknown>];
}

// The rest are the parts of Jest's interface for transformers that we use. Its own types need not be installed.

export interface TransformOptions {
  config: { rootDir: string; collectCoverage?: boolean };
  configString: string;
  instrument: boolean;
  supportsStaticESM: boolean;
  transformerConfig: unknown;
}

export interface Compiled {
  code: string;
  map?: object | string | null;
}

export interface Transformer {
  getCacheKey(source: string, filename: string, options: TransformOptions): string;
  process(source: string, filename: string, options: TransformOptions): Compiled;
  processAsync(source: string, filename: string, options: TransformOptions): Promise<Compiled>;
}
