// Runs the plugin on one piece of JavaScript or TypeScript: a whole file, or a script of a component.
import type { PluginItem, TransformOptions } from '@babel/core';
import type * as t from '@babel/types';
import { isDependency, relativePath } from '../../plugin/disk/paths.js';
import type { PointcutMatches, Unreached } from '../../plugin/messages/events.js';
import { DRY_RUN } from '../../plugin/pass/dry-run.js';
import { pointcutsIn } from '../../plugin/pass/listing.js';
import { moduleOf } from '../../plugin/pointcuts/aspect-module.js';
import { covers } from '../../plugin/pointcuts/index.js';
import type { Pointcut } from '../../plugin/pointcuts/options.js';
import { parserFrom } from '../../plugin/pointcuts/parse.js';
import { RUNTIME } from '../../plugin/syntax/context.js';
import type { WovenMember } from '../../plugin/types.js';
import { babel, CALLER, isBabel7 } from './babel.js';
import { baseOptions, type ConfigSource, type FileConfig } from './config.js';
import { type Decorators, hasDecorators, pluginsFor } from './decorators.js';
import { isTypeScript } from './file-kinds.js';
import { mayCallWeave, mayHaveDecorators, mayMatch } from './glance.js';
import type { Host } from './options.js';
import { parse } from './parse.js';
import { unmapDecorators, unmapGenerated } from './places.js';
import { keepPrintable } from './printing.js';
import { type DecoratorVersion, nearestOrReferenced } from './tsconfig.js';
import type { Listed, SourceMap, Woven } from './types.js';

export interface Script {
  code: string;
  filename: string;
  /** For a script of a component. */
  embedded?: {
    /** The name that it would have as a file of its own, which tells its language. */
    filename: string;
    compiles: Host['compiles'];
    plugins: PluginItem[];
  };
}

export interface ScriptWeaver {
  list(script: Script, always?: boolean): Listed | undefined;
  weave(script: Script): Woven | undefined;
  /** The files that were read to find the aspects of the pointcuts met so far. */
  aspectFiles(): string[];
}

interface Project {
  root: string;
  source: ConfigSource;
  /** For a file whose config does not list the plugin. Decorators and `weave` need no config. */
  defaults: ConfigSource;
  decorators: DecoratorVersion | undefined;
}

/** The parts of what Babel returns that we use. Its type package lacks some. */
interface Result {
  code: string;
  map: SourceMap;
  metadata: { aspects: WovenMember[]; aspectMatches?: PointcutMatches; aspectsUnreached?: Unreached[] };
  externalDependencies: Set<string>;
}

const importsOfRuntime = (code: string): number => code.split(RUNTIME).length;

const listedIn = ({ metadata }: Result): Listed => ({
  members: metadata.aspects,
  matches: metadata.aspectMatches,
  unreached: metadata.aspectsUnreached ?? [],
});

const languageNameOf = ({ filename, embedded }: Script): string => embedded?.filename ?? filename;

export function createScriptWeaver({ root, source, defaults, decorators }: Project, host: Host): ScriptWeaver {
  const decoratorsByDefault = nearestOrReferenced();
  const parseModule = parserFrom({ parseSync: (code, settings) => babel().parseSync(code, settings) });
  const pointcutsMet = new Map<string, Pointcut>();

  function mayHavePointcut({ listings }: FileConfig, { code, filename }: Script): boolean {
    const all = listings.flatMap((listing) => pointcutsIn(listing.options));
    for (const each of all) pointcutsMet.set(`${each.configFolder}\0${each.reference}`, each);
    return all.filter((each) => covers(each, root, filename, parseModule)).some((each) => mayMatch(each, code));
  }

  function isWorthParsing(script: Script): boolean {
    const { code, filename } = script;
    const config = source.configFor(filename);
    if (!config) return false;
    const isMarked = (mayHaveDecorators(code) || mayCallWeave(code)) && !isDependency(relativePath(root, filename));
    return mayHavePointcut(config, script) || isMarked;
  }

  const listingsOf = ({ listings }: FileConfig, filename: string): FileConfig['listings'] =>
    listings.length ? listings : defaults.configFor(filename)!.listings;

  function decoratorsIn({ isLegacy }: FileConfig, ast: t.File, script: Script): Decorators | undefined {
    const compiles = script.embedded?.compiles ?? host.compiles;
    if (!compiles || !hasDecorators(ast)) return undefined;
    const name = languageNameOf(script);
    const hostVersion = ((isTypeScript(name) && host.decoratorsOf) || decoratorsByDefault)(name);
    const version = decorators ?? (isLegacy ? 'legacy' : hostVersion);
    const isLeftToHost = isTypeScript(name) && version === hostVersion && compiles.includes(version);
    return { version, areLowered: !isLeftToHost };
  }

  /** Babel's options for running with no config file. */
  function aloneOn({ filename }: Script): TransformOptions & { filename: string } {
    const sourceType = host.sourceTypeOf?.(filename) ?? 'module';
    return { ...baseOptions(root), filename, sourceType, configFile: false, babelrc: false, cloneInputAst: false };
  }

  const parseScript = (script: Script): t.File => parse(script.code, aloneOn(script), script.embedded?.filename);

  const run = (script: Script, ast: t.File, settings: TransformOptions): Result =>
    babel().transformFromAstSync(ast, script.code, { ...aloneOn(script), ...settings }) as unknown as Result;

  function list(script: Script, always = false): Listed | undefined {
    if (!isWorthParsing(script) && !(always && source.configFor(script.filename))) return undefined;
    const plugins = listingsOf(source.configFor(script.filename)!, script.filename);
    return listedIn(run(script, parseScript(script), { plugins, caller: { ...CALLER, ...DRY_RUN }, code: false }));
  }

  function weave(script: Script): Woven | undefined {
    const { code, filename, embedded } = script;
    const config = isWorthParsing(script) && source.reload(filename);
    if (!config) return undefined;
    const mapping = embedded ? 'same-lines' : (host.mapping ?? 'all');
    const ast = parseScript(script);
    const found = decoratorsIn(config, ast, script);
    const result = run(script, ast, {
      plugins: [
        ...listingsOf(config, filename),
        ...(mapping === 'all' ? [] : [unmapGenerated]),
        ...(mapping === 'same-lines' && found?.areLowered ? [unmapDecorators] : []),
        ...(found ? pluginsFor(found, languageNameOf(script), root) : []),
        ...(embedded?.plugins ?? host.plugins ?? []),
        keepPrintable,
      ],
      caller: { ...CALLER, ...host.caller },
      compact: false,
      // Early releases of Babel 7 warn without it.
      generatorOpts: isBabel7() ? ({ importAttributesKeyword: 'with' } as object) : {},
      retainLines: mapping === 'same-lines',
      sourceMaps: true,
      sourceFileName: filename,
    });
    // A file's decorators are compiled for a host that cannot run them, with or without an aspect among them.
    const isChanged = importsOfRuntime(result.code) > importsOfRuntime(code) || (found?.areLowered && !embedded);
    if (!isChanged) return undefined;
    return { ...listedIn(result), code: result.code, map: result.map, dependencies: [...result.externalDependencies] };
  }

  const aspectFiles = (): string[] =>
    Array.from(pointcutsMet.values()).flatMap((each) => moduleOf(each, root, parseModule).read);

  return { list, weave, aspectFiles };
}
