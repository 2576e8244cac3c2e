import { resolve } from 'node:path';
import { statOf } from '../../../plugin/disk/paths.js';
import { createWeaver } from '../../weaver/index.js';
import { complain, count, EXIT, Misuse } from '../outcome.js';
import { type Survey, survey } from './survey.js';
import { tableOf } from './table.js';

function textOf({ members, files }: Survey): string {
  const wovenFiles = new Set(members.map(({ file }) => file)).size;
  const summary = `${count(members.length, 'woven member')} in ${wovenFiles} of ${count(files, 'file')}.\n`;
  return members.length ? `${tableOf(members)}\n${summary}` : summary;
}

const jsonOf = ({ files, members, problems }: Survey): string =>
  `${JSON.stringify({ files, members, problems }, undefined, 2)}\n`;

export function list(paths: string[], format: 'table' | 'json'): number {
  const absent = paths.find((path) => !statOf(path));
  if (absent !== undefined) throw new Misuse(`There is no file or folder "${absent}".`);
  // A project also holds scripts that its build never sees, and they need not be valid as modules.
  const weaver = createWeaver({}, { sourceTypeOf: () => 'unambiguous' });
  const found = survey(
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
