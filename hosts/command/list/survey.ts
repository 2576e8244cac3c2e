// Runs the plugin over a project, and gathers what it would weave.
import type { Unreached, WovenMember } from '../../../plugin/messages/events.js';
import { pointcutsIn } from '../../../plugin/pass/listing.js';
import type { Pointcut, PointcutOptions } from '../../../plugin/pointcuts/options.js';
import { filesOf } from '../../../plugin/pointcuts/project.js';
import type { Weaver } from '../../weaver/index.js';
import { readSource, shortName } from '../source.js';
import { Tally } from './tally.js';
import { examineAll } from './threads.js';
import { sourcesAt } from './walk.js';

export interface ListedMember extends WovenMember {
  file: string;
}

export interface Problem {
  file?: string;
  pointcut?: PointcutOptions;
  message: string;
}

export interface Survey {
  /** How many files were read. */
  files: number;
  members: ListedMember[];
  unreached: (Unreached & { file: string })[];
  problems: Problem[];
  /** Whether the Babel config lists the plugin for any of the files. */
  isConfigured: boolean;
}

/** Without `paths`, the whole project. */
export async function survey(weaver: Weaver, paths: string[]): Promise<Survey> {
  const { root } = weaver;
  const result: Survey = { files: 0, members: [], unreached: [], problems: [], isConfigured: false };
  const tally = new Tally(root);
  const seen = new Set<string>();

  /** Undefined for a file that Babel ignores. */
  function pointcutsAt(filename: string): Pointcut[] | undefined {
    seen.add(filename);
    const listings = weaver.optionsFor(filename);
    result.isConfigured ||= !!listings?.length;
    const pointcuts = listings?.flatMap(pointcutsIn);
    tally.meet(pointcuts ?? []);
    return pointcuts;
  }

  async function listFiles(candidates: string[]): Promise<void> {
    const pointcutsByFile = new Map(candidates.map((filename) => [filename, pointcutsAt(filename)]));
    const filenames = candidates.filter((filename) => pointcutsByFile.get(filename));
    result.files += filenames.length;
    for (const [index, { listed, fault }] of (await examineAll(weaver, filenames)).entries()) {
      const filename = filenames[index];
      const file = shortName(filename);
      if (fault) tally.recordBroken(filename);
      if (listed?.matches) tally.record(pointcutsByFile.get(filename)!, listed.matches);
      for (const member of listed?.members ?? []) result.members.push({ file, ...member });
      for (const each of listed?.unreached ?? []) result.unreached.push({ file, ...each });
      const messages = fault ? [fault] : weaver.unreadConfigs(readSource(filename), filename);
      for (const message of messages) result.problems.push({ file, message });
    }
  }

  const isCovered = (filename: string, pointcuts: Pointcut[]): boolean =>
    pointcuts.some((pointcut) => filesOf(pointcut, root).has(filename));

  /** In dependencies and beside the project, where only a pointcut that names them leads. */
  const sourcesAfar = (pointcuts: Pointcut[]): string[] =>
    sourcesAt(
      pointcuts.flatMap((pointcut) => filesOf(pointcut, root).startsAfar),
      root,
    ).filter((filename) => !seen.has(filename) && isCovered(filename, pointcuts));

  /** A pointcut that has no match among the paths that were asked for is not wrong if it has one elsewhere. */
  function searchFile(filename: string): void {
    const pointcuts = isCovered(filename, tally.unmatched) ? weaver.optionsFor(filename)?.flatMap(pointcutsIn) : [];
    try {
      const matches = pointcuts?.length && weaver.list(readSource(filename), filename)?.matches;
      if (matches) tally.record(pointcuts, matches);
    } catch {
      // A fault in a file that was not asked for is no part of this list.
    }
  }

  await listFiles(sourcesAt(paths.length ? paths : [root], root));
  if (!paths.length) await listFiles(sourcesAfar(tally.pointcuts));
  else if (tally.unmatched.length) {
    const others = sourcesAt([root], root).filter((filename) => !seen.has(filename));
    [...others, ...sourcesAfar(tally.unmatched)].forEach(searchFile);
  }

  for (const { pointcut, message } of tally.problems()) result.problems.push({ pointcut: pointcut.written, message });
  return result;
}
