// The one way in which the adapters and the command find the options and run the plugin.
import { resolve } from 'node:path';
import type { BabelFileResult, PluginItem } from '@babel/core';
import { RUNTIME } from '../../plugin/context.js';
import { badOption, show } from '../../plugin/errors.js';
import type { WovenMember } from '../../plugin/events.js';
import { pointcutsIn } from '../../plugin/listing.js';
import { type Options, readOptions } from '../../plugin/options.js';
import { covers } from '../../plugin/pointcuts/index.js';
import { parserFrom } from '../../plugin/pointcuts/parse.js';
import { babel } from './babel.js';
import { baseOptions, type FileConfig, inlineConfig, projectConfig } from './config.js';
import { mayCallWeave, mayHaveDecorators, mayMatch } from './glance.js';
import { loweringFor } from './lower.js';
import { isTypeScript, parse } from './parse.js';
import { type Mapping, unmapGenerated } from './places.js';
import { findRoot } from './root.js';
import { type DecoratorVersion, tsconfigReader } from './tsconfig.js';

export { SOURCE_FILE } from './parse.js';
export type { DecoratorVersion };

export interface HostOptions extends Options {
  /** Where the Babel config is, and what the paths in pointcuts start from. */
  root?: string;
  /** By default, `'legacy'` where `tsconfig.json` has `experimentalDecorators`. */
  decorators?: DecoratorVersion;
}

/** The tool that gets the woven code. */
export interface Host {
  /** Where the search for the project starts. The current folder by default. */
  folder?: string;
  /** The decorators that it can compile in TypeScript. If this is left out, all decorators stay as they are. */
  compiles?: DecoratorVersion[];
  mapping?: Mapping;
  /** Babel's `sourceType` for a file, if it can be other than `'module'`. */
  sourceTypeOf?(filename: string): 'module' | 'unambiguous';
}

export interface Woven {
  code: string;
  map: NonNullable<BabelFileResult['map']>;
  /** Babel's `metadata.aspects`. */
  members: WovenMember[];
}

export interface Weaver {
  root: string;
  /** The config files that have been read so far. */
  configFiles: ReadonlySet<string>;
  /** The plugin's options for a file, once for each listing. Undefined if the config leaves the file out. */
  optionsFor(filename: string): Options[] | undefined;
  /** Undefined if the file stays as it is. */
  weave(code: string, filename: string): Woven | undefined;
}

const isDependency = (filename: string): boolean => /[\\/]node_modules[\\/]/.test(filename);

const importsOfRuntime = (code: string): number => code.split(RUNTIME).length;

let isBusy = false;

/** Babel loads its own modules and the config as it goes. Node and Bun would hand us those to weave meanwhile. */
function unlessBusy<Result>(work: () => Result): Result | undefined {
  if (isBusy) return undefined;
  isBusy = true;
  try {
    return work();
  } finally {
    isBusy = false;
  }
}

/** For a host that weaves as it runs. Later, a module that Babel needs may be the one that is half loaded. */
export function loadBabelNow(weaver: Weaver): void {
  weaver.optionsFor('index.js');
}

export function checkOptions(options: HostOptions): void {
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    throw badOption(`The options must be an object, not ${show(options)}.`);
  }
  const { root, decorators, ...inline } = options;
  if (root !== undefined && typeof root !== 'string') throw badOption(`"root" must be a path, not ${show(root)}.`);
  if (decorators !== undefined && decorators !== '2023-11' && decorators !== 'legacy') {
    throw badOption(`"decorators" must be "2023-11" or "legacy", not ${show(decorators)}.`);
  }
  readOptions(inline, ['root', 'decorators']);
}

export function createWeaver(options: HostOptions = {}, host: Host = {}): Weaver {
  checkOptions(options);
  const { root: givenRoot, decorators, ...inline } = options;
  const root = givenRoot === undefined ? findRoot(resolve(host.folder ?? '')) : resolve(givenRoot);
  const defaults = inlineConfig(root, inline);
  const source = Object.values(inline).some((value) => value !== undefined) ? defaults : projectConfig(root);
  const { mapping = 'all' } = host;
  const versionInTsconfig = tsconfigReader();
  const parseModule = parserFrom({ parseSync: (code, settings) => babel().parseSync(code, settings) });

  function mayHavePointcut({ listings }: FileConfig, code: string, filename: string): boolean {
    const all = listings.flatMap((listing) => pointcutsIn(listing.options));
    return all.filter((each) => covers(each, root, filename, parseModule)).some((each) => mayMatch(each, code));
  }

  /** The version that the file's decorators have to be lowered by, unless the host will do that. */
  function versionToLower({ isLegacy }: FileConfig, filename: string): DecoratorVersion | undefined {
    if (!host.compiles) return undefined;
    const hostVersion = versionInTsconfig(filename);
    const version = decorators ?? (isLegacy ? 'legacy' : hostVersion);
    return isTypeScript(filename) && version === hostVersion && host.compiles.includes(version) ? undefined : version;
  }

  function weave(code: string, filename: string): Woven | undefined {
    const config = source.configFor(filename);
    if (!config) return undefined;
    const isMarked = !isDependency(filename) && (mayHaveDecorators(code) || mayCallWeave(code));
    if (!isMarked && !mayHavePointcut(config, code, filename)) return undefined;

    const { listings } = config.listings.length ? config : defaults.configFor(filename)!;
    const version = mayHaveDecorators(code) ? versionToLower(config, filename) : undefined;
    const plugins: PluginItem[] = [...listings];
    if (mapping !== 'all') plugins.push(unmapGenerated);
    if (version) plugins.push(...loweringFor(version));
    const sourceType = host.sourceTypeOf?.(filename) ?? 'module';
    const alone = { ...baseOptions(root), filename, sourceType, configFile: false, babelrc: false };
    const result = babel().transformFromAstSync(parse(code, alone), code, {
      ...alone,
      plugins,
      cloneInputAst: false,
      compact: false,
      retainLines: mapping === 'same-lines',
      sourceMaps: true,
      sourceFileName: filename,
    })!;
    if (!version && importsOfRuntime(result.code!) <= importsOfRuntime(code)) return undefined;
    const { aspects = [] } = result.metadata as { aspects?: WovenMember[] };
    return { code: result.code!, map: result.map!, members: aspects };
  }

  return {
    root,
    configFiles: source.files,
    optionsFor: (path) => unlessBusy(() => source.configFor(resolve(root, path))?.listings.map((each) => each.options)),
    weave: (code, path) => unlessBusy(() => weave(code, resolve(root, path))),
  };
}
