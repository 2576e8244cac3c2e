import type * as core from '@babel/core';

/** With the documented functions that Babel's type package lacks. */
type Babel = typeof core & {
  loadOptionsSync: typeof core.loadOptions;
  loadPartialConfigSync: typeof core.loadPartialConfig;
};

/** Loaded on first use, so that a process which never weaves does not wait for it. */
// eslint-disable-next-line @typescript-eslint/no-require-imports -- an import would load it at once
export const babel = (): Babel => require('@babel/core');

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
