import type { LoadFnOutput } from 'node:module';
import { fileURLToPath } from 'node:url';
import { textOf, withoutByteOrderMark } from '../weaver/read.js';
import { compiledTooSoon, wovenSourceOf } from './sources.js';

/**
 * Whether another loader has made a module that only wraps the file, as OpenTelemetry's does for `a.js?iitm=true`. It
 * imports the file by its own address, and that import is woven.
 */
function isWrapper(url: string, text: string): boolean {
  const [address, query] = url.split('?');
  return !!query && new RegExp(`(from|import)\\s*['"]${address.replace(/\W/g, '\\$&')}['"?]`).test(text);
}

/** Weaves what the next module hook has loaded. */
export function weaveLoaded(url: string, loaded: LoadFnOutput): LoadFnOutput {
  // A CommonJS file with no source is left to `require`.
  if (!url.startsWith('file:') || !loaded.source) return loaded;
  const filename = fileURLToPath(url);
  // Node gives these formats to the TypeScript that it will strip itself.
  const source = wovenSourceOf(filename, !loaded.format?.endsWith('typescript'));
  if (!source) return loaded;
  const text = textOf(loaded.source);
  if (withoutByteOrderMark(text) === source.original || text === source.woven)
    return { ...loaded, source: source.woven };
  if (isWrapper(url, text)) return loaded;
  throw compiledTooSoon(filename);
}
