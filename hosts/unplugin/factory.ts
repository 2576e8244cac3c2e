import { readFileSync } from 'node:fs';
import { isAbsolute } from 'node:path';
import type { UnpluginContextMeta, UnpluginOptions } from 'unplugin';
import { RUNTIME } from '../../plugin/context.js';
import {
  checkOptions,
  createWeaver,
  type Host,
  type HostOptions,
  loadBabelNow,
  SOURCE_FILE,
  type Weaver,
  type Woven,
} from '../weaver/index.js';

const NAME = 'babel-plugin-aspects';

/** Vite and webpack put a query after the file's name. */
const SOURCE_ID = /\.(?:[mc]?[jt]s|[jt]sx)(?:\?|$)/;

/** One build's weaver. A host may tell where the project is only after it has taken our hooks. */
interface Build {
  start(host: Host): Weaver;
  weave(code: string, id: string): Woven | undefined;
}

function createBuild(options: HostOptions, compiles: Host['compiles']): Build {
  let weaver: Weaver | undefined;
  const start = (host: Host): Weaver => (weaver = createWeaver(options, { ...host, compiles }));
  return {
    start,
    weave(code, id) {
      const [filename] = id.split('?');
      if (!isAbsolute(filename) || !SOURCE_FILE.test(filename)) return undefined;
      return (weaver ?? start({})).weave(code, filename);
    },
  };
}

const forAnyHost = (build: Build): UnpluginOptions => ({
  name: NAME,
  enforce: 'pre',
  transform: {
    filter: { id: SOURCE_ID },
    handler(code, id) {
      const woven = build.weave(code, id);
      for (const file of woven?.dependencies ?? []) this.addWatchFile(file);
      return woven && { code: woven.code, map: woven.map };
    },
  },
});

interface VitestContext {
  vitest: { config: { coverage: { enabled: boolean } } };
  project: { config: { root: string } };
}

const forVite = (build: Build): UnpluginOptions => ({
  ...forAnyHost(build),
  vite: {
    config: () => ({
      // Vite's scan reads files before they are woven, and an import that it misses reloads the page.
      optimizeDeps: { include: [RUNTIME] },
      // Workers are bundled without the app's plugins.
      worker: { plugins: () => [forAnyHost(build)] },
    }),
    configResolved: ({ root }: { root: string }) => void build.start({ folder: root }),
    configureVitest({ vitest, project }: VitestContext) {
      if (vitest.config.coverage.enabled) build.start({ folder: project.config.root, mapping: 'own-code' });
    },
  },
});

const forEsbuild = (build: Build): UnpluginOptions => ({
  ...forAnyHost(build),
  esbuild: {
    onLoadFilter: SOURCE_FILE,
    config(config: { absWorkingDir?: string; supported?: Record<string, boolean> }) {
      build.start({ folder: config.absWorkingDir });
      // By default esbuild takes the engine to have decorators.
      config.supported = { decorators: false, ...config.supported };
    },
    loader: 'default',
  },
});

interface BunBuilder {
  onLoad(options: { filter: RegExp; namespace: string }, load: (file: { path: string }) => object | undefined): void;
}

/** unplugin's own hooks serve Bun's bundler but not its runtime. */
const forBun = (build: Build): UnpluginOptions => ({
  name: NAME,
  bun: {
    setup(builder: BunBuilder) {
      loadBabelNow(build.start({ mapping: 'same-lines' }));
      builder.onLoad({ filter: SOURCE_FILE, namespace: 'file' }, ({ path }) => {
        const woven = build.weave(readFileSync(path, 'utf8'), path);
        return woven && { contents: woven.code };
      });
    },
  },
});

interface Compiler {
  context: string;
  hooks: { afterCompile: { tap(name: string, callback: (compilation: Compilation) => void): void } };
}

interface Compilation {
  buildDependencies: { addAll(files: Iterable<string>): void };
}

function forWebpack(build: Build): UnpluginOptions {
  function join({ context, hooks }: Compiler): void {
    const { configFiles } = build.start({ folder: context });
    // A cache on disk would otherwise outlive a change to the pointcuts.
    hooks.afterCompile.tap(NAME, ({ buildDependencies }) => buildDependencies.addAll(configFiles));
  }
  return { ...forAnyHost(build), webpack: join, rspack: join };
}

export function factory(options: HostOptions | undefined = {}, { framework }: UnpluginContextMeta): UnpluginOptions {
  checkOptions(options);
  const compilesBoth = createBuild(options, ['legacy', '2023-11']);
  // oxc, the compiler in Vite and Rolldown, passes standard decorators on to engines that cannot run them.
  const compilesLegacy = createBuild(options, ['legacy']);
  switch (framework) {
    case 'vite':
      return forVite(compilesLegacy);
    case 'esbuild':
      return forEsbuild(compilesBoth);
    case 'bun':
      return forBun(compilesBoth);
    case 'webpack':
    case 'rspack':
    case 'rsbuild':
      return forWebpack(compilesBoth);
    default:
      return forAnyHost(compilesLegacy);
  }
}
