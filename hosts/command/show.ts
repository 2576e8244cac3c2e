import { resolve } from 'node:path';
import { realPath, statOf } from '../../plugin/disk/paths.js';
import { sourceTypeOf } from '../weaver/source-type.js';
import { createWeaver } from '../weaver/index.js';
import { complain, EXIT, Misuse } from './outcome.js';
import { checkSyntax, readSource, reasonOf } from './source.js';

export function show(path: string): number {
  if (!statOf(path)?.isFile()) throw new Misuse(`There is no file "${path}".`);
  const filename = realPath(resolve(path));
  const weaver = createWeaver({}, { sourceTypeOf });
  const isIgnored = !weaver.optionsFor(filename);
  try {
    const source = readSource(filename);
    const woven = weaver.weave(source, filename);
    if (!woven && !isIgnored) checkSyntax(source, filename, weaver.root);
    if (!woven) complain(isIgnored ? `The Babel config ignores ${path}.` : `${path} has nothing to weave.`);
    process.stdout.write(woven ? `${woven.code}\n` : source);
    return EXIT.ok;
  } catch (error) {
    complain(`${path}: ${reasonOf(error, filename)}`);
    return EXIT.problem;
  }
}
