import type { Context } from './context.js';
import { isDryRun } from './dry-run.js';
import { emit } from './emit/index.js';
import { errorAt } from './errors.js';
import type { PointcutMatches, WovenMember } from './events.js';
import { findTargets } from './find/index.js';
import type { Stray } from './find/stray-decorators.js';
import { survey } from './find/survey.js';
import { matchesOf } from './matches.js';
import type { Settings } from './options.js';
import type { Parse } from './pointcuts/exports.js';
import { pointcutsFor } from './pointcuts/index.js';
import { announce, listMembers } from './report.js';
import type { Target } from './targets.js';
import { refuseDroppedDecorators } from './workarounds/dropped-decorators.js';

/** Woven code is left as it is. A pointcut that it does not have yet would then be skipped. */
function refuseNewPointcuts({ t, file, program }: Context, targets: Target[]): void {
  const strings = new Set<string>();
  t.traverseFast(program.node, (node) => void (node.type === 'StringLiteral' && strings.add(node.value)));
  for (const { node, pointcuts } of targets.flatMap((target) => ('members' in target ? target.members : []))) {
    const missing = pointcuts.find(({ reference }) => !strings.has(reference));
    if (!missing) continue;
    throw errorAt(
      file,
      node,
      `The pointcut "${missing.reference}" matches code that is woven already. Compile it from its source, or leave it out of "files".`,
    );
  }
}

export interface Outcome {
  changed: boolean;
  /** Decorators to look for once all plugins have run. */
  strays: Stray[];
}

/** Weaves one file for every listing of the plugin. */
export function weaveFile(context: Context, all: Settings[], parse: Parse): Outcome {
  const metadata = context.file.metadata as { aspects?: WovenMember[]; aspectMatches?: PointcutMatches };
  metadata.aspects ??= [];

  const found = survey(context);
  if (!found.isWoven) refuseDroppedDecorators(context, found.classes);
  const pointcuts = pointcutsFor(
    context.file,
    all.flatMap(({ pointcuts }) => pointcuts),
    parse,
  );
  if (!found.hasDecorators && !found.mayCallWeave && !(pointcuts.length && found.classes.length)) {
    return { changed: false, strays: [] };
  }

  const criteria = { pointcuts, ignores: (source: string) => all.every(({ ignores }) => ignores(source)) };
  const { targets, strays } = findTargets(context, criteria, found.mayCallWeave && !found.isWoven);
  if (found.isWoven) refuseNewPointcuts(context, targets);
  if (found.isWoven || !targets.length) return { changed: false, strays };

  const entries = listMembers(context, targets);
  metadata.aspects = entries.map(({ member }) => member);
  if (isDryRun(context.file)) {
    metadata.aspectMatches = matchesOf(targets);
    return { changed: false, strays: [] };
  }
  emit(context, targets, pointcuts);
  if (entries.length) announce(context, entries, all);
  return { changed: true, strays };
}
