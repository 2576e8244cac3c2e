// esbuild and Bun have no transform step, so a plugin reads the file itself. unplugin's stand-in for that step
// fails in Bun's runtime, and in esbuild its asynchronous read costs more than all else that we do for most files.
import { readFileSync } from 'node:fs';
import type { UnpluginOptions } from 'unplugin';
import { loadedModules, warnOfEarlyModules } from '../weaver/early-modules.js';
import { loadBabelNow, SOURCE_FILE, type Woven } from '../weaver/index.js';
import { withInlineMap } from '../weaver/inline-map.js';
import { type Build, NAME } from './build.js';

interface Builder {
  onLoad(options: { filter: RegExp; namespace: string }, load: (file: { path: string }) => object | undefined): void;
}

interface EsbuildBuilder extends Builder {
  initialOptions: { absWorkingDir?: string; supported?: Record<string, boolean> };
}

function weaveOnLoad(builder: Builder, build: Build, answer: (woven: Woven) => object): void {
  builder.onLoad({ filter: SOURCE_FILE, namespace: 'file' }, ({ path }) => {
    const woven = build.weave(readFileSync(path, 'utf8'), path);
    return woven && answer(woven);
  });
}

export const forEsbuild = (build: Build): UnpluginOptions => ({
  name: NAME,
  esbuild: {
    setup(builder: EsbuildBuilder) {
      const config = builder.initialOptions;
      build.start({ folder: config.absWorkingDir });
      // By default esbuild takes the engine to have decorators.
      config.supported = { decorators: false, ...config.supported };
      weaveOnLoad(builder, build, (woven) => ({
        contents: withInlineMap(woven),
        loader: 'default',
        watchFiles: woven.dependencies,
      }));
    },
  },
});

export const forBun = (build: Build): UnpluginOptions => ({
  name: NAME,
  bun: {
    setup(builder: Builder & { config?: { entrypoints?: string[] } }) {
      const weaver = build.start({ mapping: 'same-lines' });
      loadBabelNow(weaver);
      // Bun's bundler reads each file anew, where its runtime does not.
      if (!builder.config?.entrypoints) warnOfEarlyModules(weaver, loadedModules());
      weaveOnLoad(builder, build, ({ code }) => ({ contents: code }));
    },
  },
});
