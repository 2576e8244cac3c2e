import { resolve } from 'node:path';
import { statOf } from '../../../plugin/disk/paths.js';
import type { Unreached } from '../../../plugin/messages/events.js';
import { complain, count, EXIT, Misuse } from '../outcome.js';
import { createLister } from './examine.js';
import { type Survey, survey } from './survey.js';
import { tableOf } from './table.js';

const CURES: Record<Unreached['key'], string> = {
  functions: '"functions"',
  members: '"classes" or "members"',
  nested: "include: ['nested']",
  private: "include: ['private']",
  constructors: "include: ['constructors']",
};

function unreachedLine(unreached: Unreached[]): string {
  if (!unreached.length) return '';
  const cures = Object.entries(CURES).flatMap(([key, cure]) => {
    const { length } = unreached.filter((each) => each.key === key);
    return length ? `${length} with ${cure}` : [];
  });
  const verb = unreached.length === 1 ? 'is' : 'are';
  return `${count(unreached.length, 'named function')} ${verb} not woven. A pointcut would reach ${cures.join(', ')}.\n`;
}

function textOf({ members, unreached, files }: Survey): string {
  const wovenFiles = new Set(members.map(({ file }) => file)).size;
  const summary = `${count(members.length, 'woven member')} in ${wovenFiles} of ${count(files, 'file')}.\n${unreachedLine(unreached)}`;
  return members.length ? `${tableOf(members)}\n${summary}` : summary;
}

const jsonOf = ({ files, members, unreached, problems }: Survey): string =>
  `${JSON.stringify({ files, members, unreached, problems }, undefined, 2)}\n`;

export async function list(paths: string[], format: 'table' | 'json'): Promise<number> {
  const absent = paths.find((path) => !statOf(path));
  if (absent !== undefined) throw new Misuse(`There is no file or folder "${absent}".`);
  const weaver = createLister();
  const found = await survey(
    weaver,
    paths.map((path) => resolve(path)),
  );

  if (!found.files) {
    // No pointcut has been checked, so this must not pass for a clean result.
    const message = `There is no source file in ${paths.join(', ') || weaver.root} that git and Babel do not ignore.`;
    found.problems.push({ message });
  } else if (!found.isConfigured) {
    complain(`No Babel config in ${weaver.root} lists this plugin for these files, so no pointcut was checked.`);
  }

  process.stdout.write(format === 'json' ? jsonOf(found) : textOf(found));
  for (const { file, message } of found.problems) complain(file ? `${file}: ${message}` : message);
  return found.problems.length ? EXIT.problem : EXIT.ok;
}
