// Nearly all the time of `list` is Babel's, for parsing and scopes, so a large project is shared among the cores.
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { warnOnce } from '../../../plugin/messages/errors.js';
import type { Weaver } from '../../weaver/index.js';
import { PREFIX } from '../outcome.js';
import { examine, type Examined } from './examine.js';
import { Progress } from './progress.js';
import type { Answer } from './worker.js';

/** Each thread loads Babel and warms it up, which takes as long as about this many files. */
const FILES_PER_THREAD = 500;
const MOST_THREADS = 8;
const FILES_PER_MESSAGE = 25;
/** A syntax tree then dies young. With Node's default, an eighth of the time goes to collecting garbage. */
const LIMITS = { maxYoungGenerationSizeMb: 192 };

async function examineInThreads(filenames: string[], threads: number, progress: Progress): Promise<Examined[]> {
  const results: Examined[] = [];
  let next = 0;
  async function work(): Promise<void> {
    const worker = new Worker(join(__dirname, 'worker.js'), { resourceLimits: LIMITS });
    try {
      while (next < filenames.length) {
        const start = next;
        next += FILES_PER_MESSAGE;
        worker.postMessage(filenames.slice(start, next));
        const [answer] = (await once(worker, 'message')) as [Answer];
        answer.results.forEach((result, index) => (results[start + index] = result));
        for (const text of answer.warnings) if (text.startsWith(PREFIX)) warnOnce(text.slice(PREFIX.length));
        progress.advance(answer.results.length);
      }
    } finally {
      await worker.terminate();
    }
  }
  await Promise.all(Array.from({ length: threads }, work));
  return results;
}

/** The results are in the order of the files. */
export async function examineAll(weaver: Weaver, filenames: string[]): Promise<Examined[]> {
  const threads = Math.min(availableParallelism(), MOST_THREADS, Math.floor(filenames.length / FILES_PER_THREAD));
  const progress = new Progress(filenames.length);
  try {
    if (threads > 1) return await examineInThreads(filenames, threads, progress);
    return filenames.map((filename) => {
      progress.advance(1);
      return examine(weaver, filename);
    });
  } finally {
    progress.clear();
  }
}
