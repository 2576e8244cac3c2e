import type { NodePath } from '@babel/core';
import type * as t from '@babel/types';
import type { Context } from '../syntax/context.js';
import { isDryRun } from './dry-run.js';
import { emit } from '../emit/index.js';
import { errorAt } from '../messages/errors.js';
import type { PointcutMatches, Unreached, WovenMember } from '../messages/events.js';
import { findTargets } from '../find/index.js';
import type { Stray } from '../find/stray-decorators.js';
import { survey } from '../find/survey.js';
import { listUnreached } from '../report/unreached.js';
import { addFingerprints } from '../describe/fingerprint.js';
import { matchesOf } from '../report/matches.js';
import type { Settings } from '../options.js';
import type { Parse } from '../pointcuts/exports.js';
import { pointcutsFor } from '../pointcuts/index.js';
import type { Pointcut } from '../pointcuts/options.js';
import { announce, listMembers } from '../report/members.js';
import type { Target } from '../describe/targets.js';
import { refuseDroppedDecorators } from '../workarounds/dropped-decorators.js';

/** Woven code is left as it is. A pointcut that it does not have yet would then be skipped. */
function refuseNewPointcuts({ t, file, program }: Context, targets: Target[]): void {
  const strings = new Set<string>();
  t.traverseFast(program.node, (node) => void (node.type === 'StringLiteral' && strings.add(node.value)));
  const matches = targets.flatMap((target): { node: t.Node; pointcuts: Pointcut[] }[] =>
    'members' in target ? target.members : [{ node: target.path.node, pointcuts: target.pointcuts }],
  );
  for (const { node, pointcuts } of matches) {
    const missing = pointcuts.find(({ reference }) => !strings.has(reference));
    if (!missing) continue;
    throw errorAt(
      file,
      node,
      `The pointcut "${missing.reference}" matches code that is woven already. Compile it from its source, or leave it out of "files".`,
    );
  }
}

interface Metadata {
  aspects?: WovenMember[];
  /** These two are only for a dry run. */
  aspectMatches?: PointcutMatches;
  aspectsUnreached?: Unreached[];
}

export interface Outcome {
  changed: boolean;
  /** Decorators to look for once all plugins have run. */
  strays: Stray[];
  /** To be shown each empty statement, one of which is the signal to finish what was postponed. */
  resume?: (path: NodePath) => void;
}

/** Weaves one file for every listing of the plugin. */
export function weaveFile(context: Context, all: Settings[], parse: Parse): Outcome {
  const metadata = context.file.metadata as Metadata;
  metadata.aspects ??= [];

  const found = survey(context);
  if (!found.isWoven) refuseDroppedDecorators(context, found.classes);
  const pointcuts = pointcutsFor(
    context.file,
    all.flatMap(({ pointcuts }) => pointcuts),
    parse,
  );
  const mayMatch = pointcuts.some(({ functions }) => functions || found.classes.length);
  const mayWeave = found.hasDecorators || found.mayCallWeave || mayMatch;
  const criteria = { pointcuts, ignores: (source: string) => all.every(({ ignores }) => ignores(source)) };
  const { targets, strays } = mayWeave ? findTargets(context, criteria, found) : { targets: [], strays: [] };
  if (isDryRun(context.file) && !found.isWoven) metadata.aspectsUnreached = listUnreached(context, targets, pointcuts);
  if (found.isWoven) refuseNewPointcuts(context, targets);
  if (found.isWoven || !targets.length) return { changed: false, strays };

  const entries = listMembers(context, targets);
  metadata.aspects = entries.map(({ member }) => member);
  if (isDryRun(context.file)) {
    metadata.aspectMatches = matchesOf(targets);
    return { changed: false, strays: [] };
  }
  const postponed = emit(context, targets, addFingerprints(context, targets));
  if (!postponed) {
    if (entries.length) announce(context, entries, all);
    return { changed: true, strays };
  }
  const resume = (path: NodePath): void => {
    if (path.node !== postponed.signal) return;
    path.remove();
    const compiled = postponed.finish();
    announce(
      context,
      entries.map(({ node, member }) => ({ node: compiled.get(node) ?? node, member })),
      all,
    );
  };
  return { changed: true, strays, resume };
}
