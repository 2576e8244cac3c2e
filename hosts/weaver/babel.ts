import { createRequire } from 'node:module';
import { join } from 'node:path';
import type * as core from '@babel/core';
import { badOption } from '../../plugin/messages/errors.js';

/** With the documented functions that Babel's type package lacks. */
type Babel = typeof core & {
  loadOptionsSync: typeof core.loadOptions;
  loadPartialConfigSync: typeof core.loadPartialConfig;
};

const CORE = '@babel/core';
const DECORATORS = '@babel/plugin-proposal-decorators';

/** The config's presets are loaded though never run, and preset-env warns of syntax that a caller does not claim. */
export const CALLER = {
  name: 'babel-plugin-aspects',
  supportsStaticESM: true,
  supportsDynamicImport: true,
  supportsTopLevelAwait: true,
  supportsExportNamespaceFrom: true,
};

let project: string | undefined;
let loaded: Babel | undefined;

/** Babel is the project's own, which a strict package manager does not show to us. The first project counts. */
export function lookForBabelIn(folder: string): void {
  project ??= folder;
}

export function findPackage(specifier: string): string | undefined {
  for (const folder of [project ?? process.cwd(), process.cwd(), __dirname]) {
    try {
      return createRequire(join(folder, 'package.json')).resolve(specifier);
    } catch {
      // The next folder may have it.
    }
  }
  return undefined;
}

function requireBabel(path: string): Babel {
  try {
    // eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would load it at once
    return require(path);
  } catch (error) {
    // Babel 8 is an ES module, and Node 22 fails to `require` one while Yarn's loader is active.
    if (!process.versions.pnp || (error as { code?: string }).code !== 'ERR_VM_MODULE_LINK_FAILURE') throw error;
    throw badOption(
      `Babel 8 cannot be loaded under Yarn's Plug'n'Play on Node ${process.versions.node}. ` +
        'Use Node 24 or Babel 7, or put "nodeLinker: node-modules" in .yarnrc.yml.',
    );
  }
}

function loadBabel(): Babel {
  const path = findPackage(CORE);
  if (path) return requireBabel(path);
  throw badOption(
    `${CORE} does the weaving, and it is not installed in ${project ?? process.cwd()}. ` +
      `Run: npm install --save-dev ${CORE}@7 ${DECORATORS}@7`,
  );
}

/** Loaded on first use, so that a process which never weaves does not wait for it. */
export const babel = (): Babel => (loaded ??= loadBabel());

export const isBabel7 = (): boolean => babel().version.startsWith('7.');

let isBusy = false;

export const isBabelBusy = (): boolean => isBusy;

/** Babel loads its own modules and the config as it goes. Node and Bun would hand us those to weave meanwhile. */
export function unlessBusy<Result>(work: () => Result): Result | undefined {
  if (isBusy) return undefined;
  isBusy = true;
  try {
    return work();
  } finally {
    isBusy = false;
  }
}
