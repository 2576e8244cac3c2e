import { RUNTIME } from '../../plugin/syntax/context.js';
import { COMPONENT_FILE, type Host, type HostOptions, type Woven } from '../weaver/index.js';
import { asForOxc } from '../weaver/tsconfig.js';
import { createBuild, SOURCE_ID } from './build.js';
import { asTransform, type TransformPlugin } from './rollup.js';

type KeyGenerator = (module: { id: string; sourceCode: string }) => string | undefined;

interface VitestContext {
  vitest: { config: { coverage: { enabled: boolean } } };
  project: { config: { root: string } };
  defineCacheKeyGenerator?(generate: KeyGenerator): void;
  experimental_defineCacheKeyGenerator?(generate: KeyGenerator): void;
}

interface VitePlugin extends TransformPlugin {
  config(): object;
  configResolved(config: { root: string; oxc?: unknown }): void;
  configureVitest(context: VitestContext): void;
}

const COMPONENT_ID = /\.(?:vue|svelte)(?:\?|$)/;

/** A request for one block of a component, or for its text or its address. */
const NOT_THE_COMPONENT = /[?&](?:vue|svelte|raw|url)\b/;

export function forVite(options?: HostOptions): VitePlugin {
  const build = createBuild(options, ['legacy']);
  let host: Host = {};

  function weave(code: string, id: string): Woven | undefined {
    const [filename] = id.split('?');
    if (!COMPONENT_FILE.test(filename)) return build.weave(code, id);
    return NOT_THE_COMPONENT.test(id) || id.startsWith('\0') ? undefined : build.weaver().weave(code, filename);
  }

  function createPlugin(): TransformPlugin {
    const plugin = asTransform(weave, [SOURCE_ID, COMPONENT_ID]);
    // Ahead of Svelte's plugin too, wherever that is listed.
    return { ...plugin, transform: { ...plugin.transform, order: 'pre' } };
  }

  return {
    ...createPlugin(),
    config: () => ({
      // Vite's scan reads files before they are woven, and an import that it misses reloads the page.
      optimizeDeps: { include: [RUNTIME] },
      // Workers are bundled without the app's plugins.
      worker: { plugins: () => [createPlugin()] },
    }),
    configResolved(config) {
      // Before version 8, Vite compiles with esbuild, and finds `tsconfig.json` as we do by default.
      host = { folder: config.root, decoratorsOf: config.oxc ? asForOxc() : undefined };
      build.start(host);
    },
    configureVitest(context) {
      const { vitest, project } = context;
      if (vitest.config.coverage.enabled) build.start({ ...host, folder: project.config.root, mapping: 'own-code' });
      // Vitest's cache on disk knows nothing of the pointcuts, so the woven code goes into its key.
      const defineKey = context.defineCacheKeyGenerator ?? context.experimental_defineCacheKeyGenerator;
      defineKey?.(({ id, sourceCode }) => weave(sourceCode, id)?.code);
    },
  };
}
