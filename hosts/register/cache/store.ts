// The folder of the cache. It can be corrupt, read-only or in use by another process, so no fault here is an error.
import { mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { threadId } from 'node:worker_threads';
import { findUpward } from '../../../plugin/disk/paths.js';

/** Undefined if the cache is off. */
export function findCacheFolder(): string | undefined {
  const { ASPECTS_CACHE, ASPECTS_CACHE_DIR } = process.env;
  if (/^(0|false|off)$/i.test(ASPECTS_CACHE ?? '')) return undefined;
  if (ASPECTS_CACHE_DIR) return resolve(ASPECTS_CACHE_DIR);
  const home = findUpward(process.cwd(), ['node_modules']);
  return home && join(home, 'node_modules/.cache/babel-plugin-aspects');
}

/** Another process sees the old entry or the new one, and never a part of either. */
export function writeEntry(folder: string, name: string, text: string): void {
  const draft = join(folder, `${name}.${process.pid}-${threadId}.tmp`);
  try {
    mkdirSync(folder, { recursive: true });
    try {
      writeFileSync(draft, text);
      renameSync(draft, join(folder, name));
    } finally {
      rmSync(draft, { force: true });
    }
  } catch {
    // The next start weaves the file again.
  }
}
