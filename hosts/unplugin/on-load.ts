// esbuild and Bun have no transform step, so a plugin reads the file itself.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { isDependency } from '../../plugin/disk/paths.js';
import { findTsconfig } from '../../plugin/disk/tsconfig.js';
import { badOption } from '../../plugin/messages/errors.js';
import { dataInConfig, dataOf, mayReachDependencies } from '../weaver/config-data.js';
import { warnOfEarlyModules } from '../weaver/early-modules.js';
import { type Host, type HostOptions, loadBabelNow, SOURCE_FILE, type Weaver, type Woven } from '../weaver/index.js';
import { withInlineMap } from '../weaver/inline-map.js';
import { loadedModules } from '../weaver/loaded-modules.js';
import { byNearestConfig, byOneConfig, versionIn } from '../weaver/tsconfig.js';
import { type Build, createBuild, NAME } from './build.js';
import type { SetupPlugin } from './types.js';

interface Loading {
  path: string;
  /** The import's attributes, as in `with { type: 'text' }`. */
  with?: { type?: string };
}

interface Builder {
  onLoad(options: { filter: RegExp; namespace: string }, load: (file: Loading) => object | undefined): void;
}

interface EsbuildOptions {
  absWorkingDir?: string;
  supported?: Record<string, boolean>;
  tsconfig?: string;
  tsconfigRaw?: string | { compilerOptions?: { experimentalDecorators?: boolean } };
}

/** In Bun's runtime before this version, a plugin cannot pass over a file. */
const FIRST_BUN_TO_PRELOAD = '1.5.0';

function weaveOnLoad(builder: Builder, build: Build, answer: (woven: Woven) => object): void {
  builder.onLoad({ filter: SOURCE_FILE, namespace: 'file' }, (file) => {
    const woven = file.with?.type ? undefined : build.weave(readFileSync(file.path, 'utf8'), file.path);
    return woven && answer(woven);
  });
}

function decoratorsUnder({ absWorkingDir = '', tsconfig, tsconfigRaw }: EsbuildOptions): Host['decoratorsOf'] {
  if (typeof tsconfigRaw === 'object') return () => versionIn(tsconfigRaw.compilerOptions);
  return tsconfig ? byOneConfig(resolve(absWorkingDir, tsconfig)) : byNearestConfig();
}

export function forEsbuild(options?: HostOptions): SetupPlugin {
  const build = createBuild(options, ['legacy', '2023-11']);
  return {
    name: NAME,
    setup(builder: Builder & { initialOptions: EsbuildOptions }) {
      const config = builder.initialOptions;
      build.start({ folder: config.absWorkingDir, decoratorsOf: decoratorsUnder(config) });
      // By default esbuild takes the engine to have decorators.
      config.supported = { decorators: false, ...config.supported };
      weaveOnLoad(builder, build, (woven) => ({
        contents: withInlineMap(woven),
        loader: 'default',
        watchFiles: woven.dependencies,
      }));
    },
  };
}

function checkBunCanPreload(version = process.versions.bun ?? ''): void {
  if (version.localeCompare(FIRST_BUN_TO_PRELOAD, 'en', { numeric: true }) >= 0) return;
  throw badOption(
    `Weaving in a preloaded file needs Bun ${FIRST_BUN_TO_PRELOAD} or later, and this is Bun ${version}. ` +
      'Run "bun upgrade", or bundle the program with Bun.build and aspects.bun().',
  );
}

function checkEarlyModules(weaver: Weaver, options: HostOptions = {}): void {
  const hasDependencies = mayReachDependencies([
    dataOf(() => options),
    ...Array.from(weaver.configFiles, dataInConfig),
  ]);
  const files = [...loadedModules()].filter((filename) => hasDependencies || !isDependency(filename));
  warnOfEarlyModules(weaver, files);
}

export function forBun(options?: HostOptions): SetupPlugin {
  const build = createBuild(options, ['legacy', '2023-11']);
  return {
    name: NAME,
    setup(builder: Builder & { config?: { entrypoints?: string[] } }) {
      const isBundler = !!builder.config?.entrypoints;
      if (!isBundler) checkBunCanPreload();
      const decoratorsOf = isBundler ? byNearestConfig() : byOneConfig(findTsconfig(process.cwd()));
      const weaver = build.start({ mapping: 'same-lines', decoratorsOf });
      loadBabelNow(weaver);
      // Bun's bundler reads each file anew, where its runtime does not.
      if (!isBundler) checkEarlyModules(weaver, options);
      weaveOnLoad(builder, build, ({ code }) => ({ contents: code }));
    },
  };
}
