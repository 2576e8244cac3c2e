import type { ParserOptions, TransformOptions } from '@babel/core';
import type * as t from '@babel/types';
import { babel } from './babel.js';

export const SOURCE_FILE = /\.(?:[mc]?[jt]s|[jt]sx)$/;

export const isTypeScript = (filename: string): boolean => /\.(?:[mc]?ts|tsx)$/.test(filename);

type ParserPlugins = NonNullable<ParserOptions['plugins']>;

function languageOf(filename: string): ParserPlugins {
  if (!isTypeScript(filename)) return ['jsx', 'flow'];
  return filename.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'];
}

const placeOf = (error: unknown): number => (error as { pos?: number }).pos ?? 0;

/**
 * TypeScript has one grammar for decorators where Babel has two: only the legacy one has them on parameters, and only
 * the standard one after `export`. The host decides what is allowed, so either will do.
 */
export function parse(code: string, options: TransformOptions & { filename: string }): t.File {
  const parseWith = (grammar: 'decorators' | 'decorators-legacy'): t.File => {
    const plugins: ParserPlugins = [...languageOf(options.filename), grammar, 'decoratorAutoAccessors'];
    return babel().parseSync(code, { ...options, parserOpts: { plugins, allowReturnOutsideFunction: true } })!;
  };
  try {
    return parseWith('decorators-legacy');
  } catch (first) {
    try {
      return parseWith('decorators');
    } catch (second) {
      throw placeOf(second) > placeOf(first) ? second : first;
    }
  }
}
