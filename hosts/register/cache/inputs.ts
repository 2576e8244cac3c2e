// The state of everything besides its source that decides how a file is woven. Each part is read once in a process.
import { createHash } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { filesIn, foldersUpFrom, statOf } from '../../../plugin/disk/paths.js';
import { findPackage, unlessBusy } from '../../weaver/babel.js';
import { dataInConfig, functionConfigs } from '../../weaver/config-data.js';
import { RELATIVE_CONFIGS, ROOT_CONFIGS } from '../../weaver/config-files.js';
import { readIfThere } from '../../weaver/read.js';
import { remember } from '../../weaver/remember.js';

/** What the weaver has read. */
export interface Inputs {
  configs: string[];
  files: string[];
}

/** The files that Babel, TypeScript and Node look for in each folder above a source file. */
const SEARCHED = [
  ...ROOT_CONFIGS,
  ...RELATIVE_CONFIGS,
  '.babelignore',
  'package.json',
  'tsconfig.json',
  'jsconfig.json',
];

const OWN_ROOT = join(__dirname, '../../../../..');

const startedAt = Date.now() - process.uptime() * 1000;

export const hash = (...parts: unknown[]): string => createHash('sha256').update(parts.join('\0')).digest('hex');

const contentOf = remember(readIfThere);

const searchedIn = remember((folder: string) => filesIn(folder, SEARCHED));

const namesIn = remember((folder: string): string[] => {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
});

/** An import of `./audit` finds another file once `audit.js` stands beside `audit.ts`, or beside `audit/index.ts`. */
function rivalsOf(path: string): string[] {
  const [stem] = basename(path).split('.');
  const rivals = namesIn(dirname(path)).filter((name) => name.split('.')[0] === stem);
  return stem === 'index' ? [...rivals, ...rivalsOf(dirname(path))] : rivals;
}

export const dataIn = remember((config: string) => unlessBusy(() => dataInConfig(config)));

let lastCheck = { environment: '', isSame: true };

/** A config that is a function may give something else once the program has changed `process.env`, as dotenv does. */
export function areConfigsAsAtFirst(): boolean {
  if (!functionConfigs.size) return true;
  const environment = JSON.stringify(process.env);
  if (lastCheck.isSame && environment !== lastCheck.environment) {
    const isSame = (config: string): boolean => unlessBusy(() => dataInConfig(config))?.json === dataIn(config)?.json;
    lastCheck = { environment, isSame: [...functionConfigs].every(isSame) };
  }
  return lastCheck.isSame;
}

export const stateOfFolder: (folder: string) => string = remember((folder) =>
  hash(
    dirname(folder) === folder ? '' : stateOfFolder(dirname(folder)),
    ...searchedIn(folder).flatMap((file) => [file, contentOf(file)]),
  ),
);

/** Undefined if a config cannot be summed up as data. */
export function stateOfInputs({ configs, files }: Inputs): string | undefined {
  const data = configs.map((config) => dataIn(config)?.json);
  if (data.includes(undefined)) return undefined;
  return hash(...data, ...[...configs, ...files].flatMap((file) => [file, contentOf(file)]), ...files.map(rivalsOf));
}

/** Our version and Babel's. A build from a git URL keeps its version, so the time of our files counts too. */
export function stateOfTools(): string {
  const manifests = ['@babel/core', '@babel/plugin-proposal-decorators'].map((name) =>
    findPackage(`${name}/package.json`),
  );
  const texts = [join(OWN_ROOT, 'package.json'), ...manifests].map((file) => file && contentOf(file));
  return hash(...texts, statOf(__filename)?.mtimeMs);
}

/** If a file was edited while the program ran, the weaver and we may have read it in different states. */
export function haveHeldStill({ configs, files }: Inputs, folders: string[]): boolean {
  return [...configs, ...files, ...folders.flatMap(foldersUpFrom).flatMap(searchedIn)].every((file) => {
    const stat = statOf(file);
    return stat ? stat.ctimeMs < startedAt : contentOf(file) === undefined;
  });
}
