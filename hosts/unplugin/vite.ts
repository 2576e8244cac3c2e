import type { UnpluginOptions } from 'unplugin';
import { RUNTIME } from '../../plugin/syntax/context.js';
import { asTransform, type Build } from './build.js';

interface VitestContext {
  vitest: { config: { coverage: { enabled: boolean } } };
  project: { config: { root: string } };
}

export const forVite = (build: Build): UnpluginOptions => ({
  ...asTransform(build),
  vite: {
    config: () => ({
      // Vite's scan reads files before they are woven, and an import that it misses reloads the page.
      optimizeDeps: { include: [RUNTIME] },
      // Workers are bundled without the app's plugins.
      worker: { plugins: () => [asTransform(build)] },
    }),
    configResolved: ({ root }: { root: string }) => void build.start({ folder: root }),
    configureVitest({ vitest, project }: VitestContext) {
      if (vitest.config.coverage.enabled) build.start({ folder: project.config.root, mapping: 'own-code' });
    },
  },
});
