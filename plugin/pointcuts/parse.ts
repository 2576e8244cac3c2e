import type { ParserOptions, parseSync } from '@babel/core';
import type { Parse } from './exports.js';

/** Reads an aspect's module without the project's config, which is what is running us. */
export const parserFrom =
  (babel: { parseSync: typeof parseSync }): Parse =>
  (code, filename) => {
    const plugins: ParserOptions['plugins'] = [
      /\.[mc]?tsx?$/.test(filename) ? 'typescript' : 'flow',
      'decorators-legacy',
      'decoratorAutoAccessors',
    ];
    if (!/\.[mc]?ts$/.test(filename)) plugins.push('jsx');
    try {
      const parserOpts = { plugins, errorRecovery: true };
      return babel.parseSync(code, { filename, configFile: false, babelrc: false, sourceType: 'module', parserOpts })
        ?.program;
    } catch {
      // Syntax that needs the project's own plugins. The runtime then checks the export.
      return undefined;
    }
  };
