// The host decides what is allowed, so a file is parsed in whichever way succeeds.
import type { ParserOptions, TransformOptions } from '@babel/core';
import type * as t from '@babel/types';
import { babel, isBabel7 } from './babel.js';
import { isTypeScript } from './file-kinds.js';
import { parseWithAssertions } from './import-assertions.js';
import { dropShadowedImports } from './shadowed-imports.js';

type ParserPlugins = NonNullable<ParserOptions['plugins']>;
type Options = TransformOptions & { filename: string };

interface ParseError {
  pos?: number;
  reasonCode?: string;
}

/** Only the legacy grammar has decorators on parameters, and only the standard one has them after `export`. */
const GRAMMARS = ['decorators-legacy', 'decorators'] as const;

/** What Babel's parser objects to in TypeScript, and a compiler that only transpiles does not. */
const TOLERATED = new Set<string | undefined>([
  'UnsupportedParameterDecorator',
  'NonAbstractClassHasAbstractMethod',
  'OverrideNotInSubClass',
  'PatternIsOptional',
  'InlineModuleDeclarationMustUseString',
]);

function languageOf(filename: string): ParserPlugins {
  if (!isTypeScript(filename)) return ['jsx', 'flow'];
  return filename.endsWith('x') ? ['typescript', 'jsx'] : ['typescript'];
}

function proposals(): ParserPlugins {
  const always: ParserPlugins = ['decoratorAutoAccessors', 'deferredImportEvaluation', 'sourcePhaseImports'];
  // Early releases of Babel 7 have these off.
  return isBabel7() ? [...always, 'importAttributes', 'explicitResourceManagement'] : always;
}

/** A bundler also takes CommonJS that is not strict. */
const sourceTypesOf = ({ filename, sourceType }: Options): Options['sourceType'][] =>
  sourceType === 'module' && !/\.m[jt]s$/.test(filename) ? ['module', 'script'] : [sourceType];

function parseAs(code: string, options: Options, languageName: string, grammar: (typeof GRAMMARS)[number]): t.File {
  const isTyped = isTypeScript(languageName);
  const parserOpts: ParserOptions = {
    plugins: [...languageOf(languageName), grammar, ...proposals()],
    allowReturnOutsideFunction: true,
    // The name may be that of a global type, or be declared elsewhere in a component.
    allowUndeclaredExports: isTyped || languageName !== options.filename,
  };
  try {
    return babel().parseSync(code, { ...options, parserOpts })!;
  } catch (error) {
    if (!isTyped || !TOLERATED.has((error as ParseError).reasonCode)) throw error;
    const file = babel().parseSync(code, { ...options, parserOpts: { ...parserOpts, errorRecovery: true } })!;
    const other = (file.errors as (Error & ParseError)[]).find(({ reasonCode }) => !TOLERATED.has(reasonCode));
    if (!other) return file;
    other.message = `${options.filename}: ${other.message}`;
    throw other;
  }
}

const placeOf = (error: unknown): number => (error as ParseError).pos ?? 0;

/** If no way succeeds, the one that got furthest has the error that the user needs. */
function parseSomehow(code: string, options: Options, languageName: string): t.File {
  let furthest: unknown;
  for (const sourceType of sourceTypesOf(options)) {
    for (const grammar of GRAMMARS) {
      try {
        return parseAs(code, { ...options, sourceType }, languageName, grammar);
      } catch (error) {
        const isNoScript = (error as ParseError).reasonCode === 'ImportOutsideModule';
        if (!furthest || (!isNoScript && placeOf(error) > placeOf(furthest))) furthest = error;
      }
    }
  }
  throw furthest;
}

/** `languageName` is the name that a script of a component would have as a file of its own. */
export function parse(code: string, options: Options, languageName = options.filename): t.File {
  const file = parseWithAssertions(code, (text) => parseSomehow(text, options, languageName));
  if (isTypeScript(languageName)) dropShadowedImports(file);
  return file;
}
