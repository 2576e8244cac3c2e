import type * as t from '@babel/types';
import { labelOf } from '../../runtime/errors.js';
import { toMember } from '../../runtime/member.js';
import type { Context } from '../syntax/context.js';
import { sourceOf } from '../describe/source-text.js';
import { errorAt, messageOf } from '../messages/errors.js';
import type { WovenMember } from '../messages/events.js';
import type { Settings } from '../options.js';
import type { Pointcut } from '../pointcuts/options.js';
import type { ClassTarget, Described, FunctionTarget, Target } from '../describe/targets.js';

export interface Entry {
  node: t.Node;
  member: WovenMember;
}

/** What a member's description does not say. */
interface Place {
  node: t.Node;
  className: string;
  name: string;
  aspects: t.Node[];
  pointcuts: Pointcut[];
}

function entryOf(context: Context, description: Described, place: Place): Entry {
  const { node, className, name, aspects, pointcuts } = place;
  const member = {
    ...toMember(description, className, name),
    name,
    line: ('key' in node ? node.key : node).loc?.start.line,
    decorators: aspects.map((aspect) => sourceOf(context, aspect, context.program)),
    pointcuts: pointcuts.map(({ reference }) => reference),
  };
  return { node, member };
}

function entriesOfClass(context: Context, { name: className, candidates, members }: ClassTarget): Entry[] {
  return members.flatMap(({ node, label, descriptions, candidates: own, pointcuts }) =>
    descriptions.map((description) => {
      const aspects = [...(description.hidden ? [] : candidates), ...own].map(({ expression }) => expression);
      return entryOf(context, description, { node, className, name: label, aspects, pointcuts });
    }),
  );
}

function entryOfFunction(context: Context, target: FunctionTarget): Entry {
  const { path, className, label, description, pointcuts, weave } = target;
  const aspects = (weave?.call.node.arguments.slice(0, 1) ?? []).flatMap((list): t.Node[] =>
    list.type === 'ArrayExpression' ? list.elements.filter((element) => !!element) : [list],
  );
  return entryOf(context, description, { node: path.node, className, name: label, aspects, pointcuts });
}

/** In source order. Call before the rewrite. */
export const listMembers = (context: Context, targets: Target[]): Entry[] =>
  targets
    .flatMap((target) => ('members' in target ? entriesOfClass(context, target) : entryOfFunction(context, target)))
    .sort((a, b) => (a.node.start ?? 0) - (b.node.start ?? 0));

/** Babel adds the file's name to whatever a plugin throws. */
function notify({ file }: Context, option: string, entries: Entry[], callback: () => unknown): void {
  try {
    const result = callback() as PromiseLike<unknown> | undefined;
    if (typeof result?.then !== 'function') return;
    result.then(undefined, () => {});
    throw new Error('It returned a promise, which Babel cannot wait for. Make it synchronous.');
  } catch (cause) {
    const members =
      entries
        .slice(0, 5)
        .map(({ member }) => labelOf(member))
        .join(', ') + (entries.length > 5 ? ', ...' : '');
    throw Object.assign(errorAt(file, entries[0].node, `${option} failed for ${members}: ${messageOf(cause)}`), {
      cause,
    });
  }
}

function announceEach(context: Context, entries: Entry[], onGenerated: NonNullable<Settings['onGenerated']>): void {
  const filename = context.file.opts.filename ?? undefined;
  const waiting = new Map<t.Node, Entry[]>();
  for (const entry of entries) waiting.set(entry.node, [...(waiting.get(entry.node) ?? []), entry]);
  // From inside a traversal, where every method of a path works.
  context.program.traverse({
    enter(path) {
      const found = waiting.get(path.node) ?? [];
      waiting.delete(path.node);
      for (const entry of found) {
        if (path.removed) return;
        notify(context, 'onGenerated', [entry], () =>
          onGenerated({ filename, member: entry.member, code: path.toString(), path }),
        );
      }
    },
  });
}

export function announce(context: Context, entries: Entry[], all: Settings[]): void {
  const filename = context.file.opts.filename ?? undefined;
  for (const { onGenerated } of all) if (onGenerated) announceEach(context, entries, onGenerated);
  for (const { onCompiled } of all) {
    if (onCompiled)
      notify(context, 'onCompiled', entries, () =>
        onCompiled({ filename, members: entries.map(({ member }) => member) }),
      );
  }
}
