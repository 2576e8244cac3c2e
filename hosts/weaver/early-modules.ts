// Under a host that weaves as it runs, the program shares its modules with Babel and the Babel config, which need them
// unwoven. To load one again would run it twice, and leave the first copy with whatever has imported it.
import { isDependency } from '../../plugin/disk/paths.js';
import { warnOnce } from '../../plugin/messages/errors.js';
import { SOURCE_FILE } from './file-kinds.js';
import { readIfThere } from './read.js';
import type { Weaver } from './types.js';

function skippedIn(weaver: Weaver, filename: string): string | undefined {
  try {
    const members = weaver.list(readIfThere(filename) ?? '', filename)?.members ?? [];
    return weaver.configFiles.has(filename) ? undefined : members.flatMap(({ pointcuts }) => pointcuts)[0];
  } catch {
    // It has loaded as it is, so this must not stop the program.
    return undefined;
  }
}

/** For files that were loaded before the hooks, or while Babel was at work. */
export function warnOfEarlyModules(weaver: Weaver, filenames: Iterable<string>): void {
  for (const filename of filenames) {
    const aspect = SOURCE_FILE.test(filename) && !weaver.configFiles.has(filename) && skippedIn(weaver, filename);
    if (!aspect) continue;
    const cure = isDependency(filename) ? 'Weave it in a bundler' : 'Do not load it from there';
    warnOnce(
      `The pointcut "${aspect}" skips ${filename}, because Babel, its config or an earlier preload has loaded it ` +
        `before it could be woven. ${cure}, or leave it out of "files".`,
    );
  }
}
