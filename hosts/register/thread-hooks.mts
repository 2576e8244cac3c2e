// For `module.register`, which runs this in a thread that has only loaders in it.
import fs from 'node:fs/promises';
import { type LoadHook, type ResolveHook, syncBuiltinESMExports } from 'node:module';
import { fileURLToPath } from 'node:url';
import { weaveLoaded } from './load-hook.js';
import { wovenSourceOf } from './sources.js';

// Node gives hooks no source for a CommonJS file, so tsx reads the file itself.
const { readFile } = fs;
fs.readFile = (async (path, options) => {
  const filename = path instanceof URL ? fileURLToPath(path) : path;
  const source = typeof filename === 'string' && options === 'utf8' ? wovenSourceOf(filename, true) : undefined;
  return source?.woven ?? readFile(path, options);
}) as typeof readFile;
syncBuiltinESMExports();

/** tsx hands Node the source of a `.cts` file. Node then loads all that it requires by these hooks, and not by `require`. */
const pastRequire = new Set<string>();

export const resolve: ResolveHook = async (specifier, context, nextResolve) => {
  const resolved = await nextResolve(specifier, context);
  const { parentURL = '' } = context;
  if (parentURL.endsWith('.cts') || pastRequire.has(parentURL)) pastRequire.add(resolved.url);
  return resolved;
};

export const load: LoadHook = async (url, context, nextLoad) => {
  const loaded = await nextLoad(url, context);
  if (loaded.source) pastRequire.delete(url);
  const source = pastRequire.has(url) && url.startsWith('file:') && wovenSourceOf(fileURLToPath(url), false);
  return source ? { ...loaded, source: source.woven } : weaveLoaded(url, loaded);
};
