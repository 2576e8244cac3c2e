// `import a from 'a' assert { type: 'json' }`, which hosts still take. Babel 8 can neither parse nor print it, and
// Babel 7 prints one keyword for a whole file. So it is parsed as `with`, and printed as part of the module's name.
import type * as t from '@babel/types';

const ASSERT = /(['"][ \t]*)assert(?=\s*\{)/g;

type Request = (t.ImportDeclaration | t.ExportAllDeclaration | t.ExportNamedDeclaration) & { source: t.StringLiteral };

const isRequest = (node: t.Statement): node is Request => 'source' in node && !!node.source;

function restore(request: Request, code: string): void {
  const { source } = request;
  const textOf = ({ start, end }: t.Node): string => code.slice(start!, end!);
  const entries = (request.attributes ?? []).map(({ key, value }) => `${textOf(key)}: ${textOf(value)}`);
  source.extra = { ...source.extra, raw: `${textOf(source)} assert { ${entries.join(', ')} }` };
  request.attributes = [];
}

export function parseWithAssertions(code: string, parse: (code: string) => t.File): t.File {
  /** Where the string before each keyword ends. */
  const ends = Array.from(code.matchAll(ASSERT), ({ index }) => index + 1);
  if (!ends.length) return parse(code);

  // Of the same length, so that every node keeps its place.
  const parseMasked = (at: number[]): t.File =>
    parse(code.replace(ASSERT, (text, before, index) => (at.includes(index + 1) ? `${before}with  ` : text)));
  const assertingIn = ({ program }: t.File): Request[] =>
    program.body.filter(isRequest).filter(({ source }) => ends.includes(source.end!));

  let file = parseMasked(ends);
  const real = assertingIn(file).map(({ source }) => source.end!);
  // The others are text in a string or a comment, which must stay as it is.
  if (real.length < ends.length) file = parseMasked(real);
  for (const request of assertingIn(file)) restore(request, code);
  return file;
}
