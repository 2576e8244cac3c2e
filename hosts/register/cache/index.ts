// Keeps what the weaver worked out, for the next start. A stale entry would turn a guard off, so each entry lists what
// the weaver read, and has a hash of all that and of its own text. An entry whose hash no longer fits is a miss.
import { join, resolve } from 'node:path';
import { warningCount } from '../../../plugin/messages/errors.js';
import { dataOf } from '../../weaver/config-data.js';
import type { HostOptions } from '../../weaver/host-options.js';
import { readIfThere } from '../../weaver/read.js';
import { remember } from '../../weaver/remember.js';
import {
  areConfigsAsAtFirst,
  hash,
  haveHeldStill,
  type Inputs,
  stateOfFolder,
  stateOfInputs,
  stateOfTools,
} from './inputs.js';
import { findCacheFolder, writeEntry } from './store.js';

export interface Question {
  /** There is one entry for each. */
  name: string;
  /** The text that the answer is about, and the folders that it comes from. */
  source: string;
  folders: string[];
}

export type Cache = (question: Question, work: () => string) => string;

const ENVIRONMENT = ['BABEL_ENV', 'NODE_ENV', 'TSX_TSCONFIG_PATH'];

/** The hash, the inputs as JSON, and the answer. */
const ENTRY = /^(.*)\n(.*)\n/;

export function createCache(options: HostOptions, inputsSoFar: () => Inputs): Cache {
  const folder = findCacheFolder();
  const data = dataOf(() => options);
  if (!folder || !data) return (_, work) => work();
  const start = resolve(typeof options?.root === 'string' ? options.root : '');
  const tools = stateOfTools();

  const stateOfListed = remember((listed: string) => {
    try {
      return stateOfInputs(JSON.parse(listed));
    } catch {
      return undefined;
    }
  });

  return ({ name, source, folders }, work) => {
    const context = hash(data.json, process.cwd(), ...ENVIRONMENT.map((key) => process.env[key]), name);
    const surroundings = [start, ...folders].map(stateOfFolder);
    function hashOf(listed: string, answer: string): string | undefined {
      const inputs = stateOfListed(listed);
      return inputs && areConfigsAsAtFirst() ? hash(context, tools, surroundings, inputs, source, answer) : undefined;
    }

    const entry = readIfThere(join(folder, context)) ?? '';
    const [head, stored, listed] = ENTRY.exec(entry) ?? [];
    if (head && stored === hashOf(listed!, entry.slice(head.length))) return entry.slice(head.length);

    const warnings = warningCount();
    const answer = work();
    const inputs = inputsSoFar();
    const fresh = hashOf(JSON.stringify(inputs), answer);
    // What gave a warning is worked out at each start, so that it warns each time.
    if (fresh && warningCount() === warnings && haveHeldStill(inputs, [start, ...folders])) {
      writeEntry(folder, context, `${fresh}\n${JSON.stringify(inputs)}\n${answer}`);
    }
    return answer;
  };
}
