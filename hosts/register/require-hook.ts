import fs from 'node:fs';
import Module from 'node:module';
import { types } from 'node:util';
import { keepsWeaving } from '../weaver/keeps-weaving.js';
import { withoutByteOrderMark } from '../weaver/read.js';
import { compiledTooSoon, hasPointcuts, type Source, wovenSourceOf } from './sources.js';

/** The parts of a CommonJS module that require hooks have always used. */
interface Loading {
  exports: unknown;
  load(filename: string): void;
  _compile(code: string, ...rest: unknown[]): unknown;
}

/**
 * tsx replaces the handlers in `require.extensions` with its own, which read the file and call no earlier handler.
 * The only place ahead of it is that read, so the first read of this one file gets the woven text.
 */
function loadWoven(module: Loading, filename: string, source: Source, load: () => void): void {
  const { original, woven } = source;
  const { readFileSync } = fs;
  let wasRead = false;
  const serve = ((path, options) => {
    if (path !== filename) return readFileSync(path, options);
    wasRead = true;
    fs.readFileSync = readFileSync;
    return options ? woven : Buffer.from(woven);
  }) as typeof readFileSync;
  const stopServing = (): void => {
    if (fs.readFileSync === serve) fs.readFileSync = readFileSync;
  };

  // A file that was imported has been read already, to find the names of its exports. Node has then stripped its types.
  const compile = module._compile;
  module._compile = (code, ...rest) => {
    stopServing();
    if (!wasRead && withoutByteOrderMark(code) === original) return compile.call(module, woven, ...rest);
    if (!wasRead && !keepsWeaving(code, original, woven)) throw compiledTooSoon(filename);
    return compile.call(module, code, ...rest);
  };

  fs.readFileSync = serve;
  try {
    load();
  } finally {
    stopServing();
  }
}

function warnOfRequiredModule({ exports }: Loading, filename: string): void {
  if (!types.isModuleNamespaceObject(exports) || filename.includes('node_modules') || !hasPointcuts(filename)) return;
  console.warn(
    `babel-plugin-aspects: ${filename} is an ES module that was loaded by require. Node ${process.versions.node} ` +
      'runs no hooks for what it imports, so no pointcut reaches those files. Load it by import, or update Node.',
  );
}

export function hookRequire(isThreaded: boolean): void {
  const prototype = Module.prototype as unknown as Loading;
  const { load } = prototype;
  prototype.load = function (filename) {
    const source = wovenSourceOf(filename, '.ts' in require.extensions);
    if (source) loadWoven(this, filename, source, () => load.call(this, filename));
    else load.call(this, filename);
    if (isThreaded) warnOfRequiredModule(this, filename);
  };
}
