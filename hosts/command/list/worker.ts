// One thread of `threads.ts`.
import { Console } from 'node:console';
import { Writable } from 'node:stream';
import { parentPort } from 'node:worker_threads';
import { createLister, examine, type Examined } from './examine.js';

export interface Answer {
  results: Examined[];
  warnings: string[];
}

const warnings: string[] = [];
// Whatever the config logs, the main thread has printed already.
globalThis.console = new Console(new Writable({ write: (_chunk, _encoding, done) => done() }));
console.warn = (message: unknown): void => void warnings.push(String(message));

const weaver = createLister();
parentPort!.on('message', (filenames: string[]) => {
  const results = filenames.map((filename) => examine(weaver, filename));
  parentPort!.postMessage({ results, warnings: warnings.splice(0) } satisfies Answer);
});
