// Watches by polling, which also works in containers, on network drives and with editors that save by renaming.
import { setTimeout as wait } from 'node:timers/promises';
import { statOf } from '../../plugin/disk/paths.js';

const SHORTEST_PAUSE_MS = 150;
/** In a large project the pause grows, so that polling takes at most a twentieth of a core. */
const PAUSE_PER_POLL = 20;

export function stampOf(path: string): string {
  const stat = statOf(path);
  return stat ? `${stat.mtimeMs} ${stat.ctimeMs} ${stat.size}` : '';
}

/** What one build has read. Each input is noted before it is read, so that an edit during the build is not lost. */
export class Inputs {
  private readonly probes = new Map<string, { probe: () => string; seen: string }>();

  /** `probe` returns a text that changes when the input does. */
  note(key: string, probe: () => string): void {
    if (!this.probes.has(key)) this.probes.set(key, { probe, seen: probe() });
  }

  noteFiles(files: Iterable<string>): void {
    for (const file of files) this.note(file, () => stampOf(file));
  }

  haveChanged(): boolean {
    return [...this.probes.values()].some(({ probe, seen }) => probe() !== seen);
  }
}

export async function until(hasChanged: () => boolean): Promise<void> {
  for (let pause = SHORTEST_PAUSE_MS; ;) {
    await wait(pause);
    const start = performance.now();
    if (hasChanged()) return;
    pause = Math.max(SHORTEST_PAUSE_MS, (performance.now() - start) * PAUSE_PER_POLL);
  }
}
