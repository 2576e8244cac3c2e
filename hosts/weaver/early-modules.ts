// Under a host that weaves as it runs, the program shares its modules with Babel and the Babel config, which need them
// unwoven. To load one again would run it twice, and leave the first copy with whatever has imported it.
import { dirname, resolve } from 'node:path';
import { warnOnce } from '../../plugin/messages/errors.js';
import { pointcutsIn } from '../../plugin/pass/listing.js';
import { OWN_FOLDER } from '../../plugin/pointcuts/index.js';
import { isDependency, realPath } from '../../plugin/disk/paths.js';
import { SOURCE_FILE, type Weaver } from './index.js';
import { readIfThere } from './read.js';

const RELATIVE_IMPORT = /^(?:import|export)(?:[\s\w$*,{}]*from)?\s*['"](\.\.?\/[^'"]+)['"]/gm;

const read = (filename: string): string => readIfThere(filename) ?? '';

/** The files that are loaded by now. `require.cache` lacks what an ES module has imported. */
export function loadedModules(): Set<string> {
  const files = new Set(Object.keys(require.cache));
  for (const file of files) {
    if (isDependency(file) || file.startsWith(OWN_FOLDER)) continue;
    for (const [, path] of read(file).matchAll(RELATIVE_IMPORT)) files.add(realPath(resolve(dirname(file), path)));
  }
  return files;
}

/** Spares each start a search for the config of Babel's hundreds of files. A config's text shows its overrides too. */
const mayReachDependencies = (weaver: Weaver): boolean =>
  [
    ...(weaver.optionsFor('index.js') ?? []).flatMap(pointcutsIn).map(({ written }) => String(written.files)),
    ...Array.from(weaver.configFiles, read),
  ].some((text) => text.includes('node_modules'));

function skippedIn(weaver: Weaver, filename: string): string | undefined {
  try {
    const members = weaver.list(read(filename), filename)?.members ?? [];
    return weaver.configFiles.has(filename) ? undefined : members.flatMap(({ pointcuts }) => pointcuts)[0];
  } catch {
    // It has loaded as it is, so this must not stop the program.
    return undefined;
  }
}

/** For files that were loaded before the hooks, or while Babel was at work. */
export function warnOfEarlyModules(weaver: Weaver, filenames: Iterable<string>): void {
  const hasDependencies = mayReachDependencies(weaver);
  for (const filename of filenames) {
    if (!SOURCE_FILE.test(filename) || filename.startsWith(OWN_FOLDER) || weaver.configFiles.has(filename)) continue;
    const aspect = (hasDependencies || !isDependency(filename)) && skippedIn(weaver, filename);
    if (!aspect) continue;
    const cure = isDependency(filename) ? 'Weave it in a bundler' : 'Do not load it from there';
    warnOnce(
      `The pointcut "${aspect}" skips ${filename}, because Babel, its config or an earlier preload has loaded it ` +
        `before it could be woven. ${cure}, or leave it out of "files".`,
    );
  }
}
