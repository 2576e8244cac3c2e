import { weave } from 'babel-plugin-aspects/runtime';
import type { NextRequest } from 'next/server';
import { Twice } from './twice';
import { fileDeclared, fileLiteral } from './whole-file';

async function declared(key: string) {
  'use cache';
  return key;
}
weave([Twice], declared);

const literal = weave([Twice], async (key: string) => {
  'use cache';
  return key;
});

export async function GET({ nextUrl }: NextRequest) {
  const key = nextUrl.searchParams.get('key')!;
  async function nested() {
    'use cache';
    return key;
  }
  weave([Twice], nested);

  const all: ((key: string, extra: number) => Promise<string>)[] = [
    fileDeclared,
    fileLiteral,
    declared,
    literal,
    nested,
  ];
  const answers = [];
  // Next leaves an argument that the function does not declare out of the cache's key.
  for (const cached of all) answers.push(await cached(key, Math.random()));
  return Response.json(answers);
}
