// Runs the plugin over a project, and gathers what it would weave.
import type { WovenMember } from '../../../plugin/messages/events.js';
import { pointcutsIn } from '../../../plugin/pass/listing.js';
import type { Pointcut, PointcutOptions } from '../../../plugin/pointcuts/options.js';
import { filesOf } from '../../../plugin/pointcuts/project.js';
import type { Weaver } from '../../weaver/index.js';
import { withProgress } from './progress.js';
import { checkSyntax, readSource, reasonOf, shortName } from '../source.js';
import { Tally } from './tally.js';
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
  problems: Problem[];
  /** Whether the Babel config lists the plugin for any of the files. */
  isConfigured: boolean;
}

/** Without `paths`, the whole project. */
export function survey(weaver: Weaver, paths: string[]): Survey {
  const { root } = weaver;
  const result: Survey = { files: 0, members: [], problems: [], isConfigured: false };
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

  function membersIn(filename: string, pointcuts: Pointcut[], code = readSource(filename)): WovenMember[] {
    const found = weaver.list(code, filename);
    if (!found) checkSyntax(code, filename, root);
    if (found?.matches) tally.record(pointcuts, found.matches);
    return found?.members ?? [];
  }

  function listFile(filename: string): void {
    const pointcuts = pointcutsAt(filename);
    if (!pointcuts) return;
    const file = shortName(filename);
    result.files++;
    try {
      const code = readSource(filename);
      for (const member of membersIn(filename, pointcuts, code)) result.members.push({ file, ...member });
      for (const message of weaver.unreadConfigs(code, filename)) result.problems.push({ file, message });
    } catch (error) {
      tally.recordBroken(filename);
      result.problems.push({ file, message: reasonOf(error, filename) });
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
      if (pointcuts?.length) membersIn(filename, pointcuts);
    } catch {
      // A fault in a file that was not asked for is no part of this list.
    }
  }

  withProgress(sourcesAt(paths.length ? paths : [root], root), listFile);
  if (!paths.length) withProgress(sourcesAfar(tally.pointcuts), listFile);
  else if (tally.unmatched.length) {
    const others = sourcesAt([root], root).filter((filename) => !seen.has(filename));
    withProgress([...others, ...sourcesAfar(tally.unmatched)], searchFile);
  }

  for (const { pointcut, message } of tally.problems()) result.problems.push({ pointcut: pointcut.written, message });
  return result;
}
