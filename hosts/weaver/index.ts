// The one way in which the adapters and the command find the options and run the plugin.
import { resolve } from 'node:path';
import type { BabelFileResult, TransformOptions } from '@babel/core';
import type * as t from '@babel/types';
import { isDependency, relativePath } from '../../plugin/disk/paths.js';
import { RUNTIME } from '../../plugin/syntax/context.js';
import { DRY_RUN } from '../../plugin/pass/dry-run.js';
import { warnOnce } from '../../plugin/messages/errors.js';
import type { PointcutMatches, WovenMember } from '../../plugin/messages/events.js';
import { pointcutsIn } from '../../plugin/pass/listing.js';
import type { Options } from '../../plugin/options.js';
import { covers } from '../../plugin/pointcuts/index.js';
import { parserFrom } from '../../plugin/pointcuts/parse.js';
import { babel, isBabel7, lookForBabelIn, unlessBusy } from './babel.js';
import { baseOptions, CALLER, type FileConfig, inlineConfig, projectConfig } from './config.js';
import { type Decorators, hasDecorators, pluginsFor } from './decorators.js';
import { mayCallWeave, mayHaveDecorators, mayMatch } from './glance.js';
import type { HostOptions } from './host-options.js';
import { checkOptions, type Host } from './options.js';
import { isTypeScript, parse } from './parse.js';
import { unmapGenerated } from './places.js';
import { keepPrintable } from './printing.js';
import { findConfigRoot, findRoot } from './root.js';
import { nearestOrReferenced } from './tsconfig.js';
import { unreadConfigFinder } from './unread-configs.js';

export type { HostOptions } from './host-options.js';
export { checkOptions, type Host } from './options.js';
export { SOURCE_FILE } from './parse.js';

export interface Listed {
  /** Babel's `metadata.aspects`. */
  members: WovenMember[];
  matches: PointcutMatches | undefined;
}

export interface Woven extends Listed {
  code: string;
  map: NonNullable<BabelFileResult['map']>;
  /** The other files that the code depends on, for a watcher. */
  dependencies: string[];
}

export interface Weaver {
  root: string;
  /** The config files that have been read so far. */
  configFiles: ReadonlySet<string>;
  /** The plugin's options for a file, once for each listing. Undefined if the config leaves the file out. */
  optionsFor(filename: string): Options[] | undefined;
  /** What `weave` would weave, found without the rewrite. Undefined if a glance rules that out. */
  list(code: string, filename: string): Listed | undefined;
  /** A message for each config whose pointcuts would reach this file, if Babel read it. Each is given once. */
  unreadConfigs(code: string, filename: string): string[];
  /** Undefined if the file stays as it is. */
  weave(code: string, filename: string): Woven | undefined;
}

/** The parts of what Babel returns that we use. Its type package lacks some. */
interface Result {
  code: string;
  map: Woven['map'];
  metadata: { aspects: WovenMember[]; aspectMatches?: PointcutMatches };
  externalDependencies: Set<string>;
}

const importsOfRuntime = (code: string): number => code.split(RUNTIME).length;

const listedIn = ({ metadata }: Result): Listed => ({ members: metadata.aspects, matches: metadata.aspectMatches });

/** For a host that weaves as it runs. Later, a module that Babel needs may be the one that is half loaded. */
export function loadBabelNow(weaver: Weaver): void {
  weaver.optionsFor('index.js');
}

export function createWeaver(options: HostOptions = {}, host: Host = {}): Weaver {
  checkOptions(options);
  const { root: givenRoot, decorators, ...inline } = options;
  const { compiles, mapping = 'all' } = host;
  const isInline = Object.values(inline).some((value) => value !== undefined);
  lookForBabelIn(resolve(givenRoot ?? host.folder ?? ''));
  const find = isInline ? findRoot : findConfigRoot;
  const root = givenRoot === undefined ? find(resolve(host.folder ?? '')) : resolve(givenRoot);
  const defaults = inlineConfig(root, inline);
  const source = isInline ? defaults : projectConfig(root);
  const decoratorsOf = host.decoratorsOf ?? nearestOrReferenced();
  const isInstalled = (filename: string): boolean => isDependency(relativePath(root, filename));
  const parseModule = parserFrom({ parseSync: (code, settings) => babel().parseSync(code, settings) });

  function mayHavePointcut({ listings }: FileConfig, code: string, filename: string): boolean {
    const all = listings.flatMap((listing) => pointcutsIn(listing.options));
    return all.filter((each) => covers(each, root, filename, parseModule)).some((each) => mayMatch(each, code));
  }

  function isWorthParsing(code: string, filename: string): boolean {
    const config = source.configFor(filename);
    if (!config) return false;
    const isMarked = !isInstalled(filename) && (mayHaveDecorators(code) || mayCallWeave(code));
    return isMarked || mayHavePointcut(config, code, filename);
  }

  /** Decorators and `weave` need no config. */
  const listingsOf = ({ listings }: FileConfig, filename: string): FileConfig['listings'] =>
    listings.length ? listings : defaults.configFor(filename)!.listings;

  function decoratorsIn({ isLegacy }: FileConfig, ast: t.File, filename: string): Decorators | undefined {
    if (!compiles || !hasDecorators(ast)) return undefined;
    const hostVersion = decoratorsOf(filename);
    const version = decorators ?? (isLegacy ? 'legacy' : hostVersion);
    const isLeftToHost = isTypeScript(filename) && version === hostVersion && compiles.includes(version);
    return { version, areLowered: !isLeftToHost };
  }

  /** Runs Babel with no config but the settings, which may depend on the parsed file. */
  function run(code: string, filename: string, settingsFor: (ast: t.File) => TransformOptions): Result {
    const sourceType = host.sourceTypeOf?.(filename) ?? 'module';
    const alone = { ...baseOptions(root), filename, sourceType, configFile: false, babelrc: false };
    const ast = parse(code, alone);
    const settings = { ...alone, cloneInputAst: false, ...settingsFor(ast) };
    return babel().transformFromAstSync(ast, code, settings) as unknown as Result;
  }

  function list(code: string, filename: string): Listed | undefined {
    if (!isWorthParsing(code, filename)) return undefined;
    const plugins = listingsOf(source.configFor(filename)!, filename);
    const caller = { ...CALLER, ...DRY_RUN };
    return listedIn(run(code, filename, () => ({ plugins, caller, code: false })));
  }

  function weave(code: string, filename: string): Woven | undefined {
    const config = isWorthParsing(code, filename) && source.reload(filename);
    if (!config) return undefined;
    let found: Decorators | undefined;
    const result = run(code, filename, (ast) => {
      found = decoratorsIn(config, ast, filename);
      return {
        plugins: [
          ...listingsOf(config, filename),
          ...(mapping === 'all' ? [] : [unmapGenerated]),
          ...(found ? pluginsFor(found, filename) : []),
          ...(host.plugins ?? []),
          keepPrintable,
        ],
        compact: false,
        // Early releases of Babel 7 warn without it.
        generatorOpts: isBabel7() ? ({ importAttributesKeyword: 'with' } as object) : {},
        retainLines: mapping === 'same-lines',
        sourceMaps: true,
        sourceFileName: filename,
      };
    });
    if (!found?.areLowered && importsOfRuntime(result.code) <= importsOfRuntime(code)) return undefined;
    return { ...listedIn(result), code: result.code, map: result.map, dependencies: [...result.externalDependencies] };
  }

  const lister: Omit<Weaver, 'unreadConfigs' | 'weave'> = {
    root,
    configFiles: source.files,
    optionsFor: (path) => unlessBusy(() => source.configFor(resolve(root, path))?.listings.map((each) => each.options)),
    list: (code, path) => unlessBusy(() => list(code, resolve(root, path))),
  };
  const findUnread = unreadConfigFinder(lister, (home) => createWeaver({ root: home }, host));
  const unreadConfigs = (code: string, path: string): string[] =>
    isInline || isInstalled(resolve(root, path)) ? [] : findUnread(code, resolve(root, path));

  return {
    ...lister,
    unreadConfigs,
    weave(code, path) {
      unreadConfigs(code, path).forEach(warnOnce);
      return unlessBusy(() => weave(code, resolve(root, path)));
    },
  };
}
