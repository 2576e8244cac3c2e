'use cache';

import { weave } from 'babel-plugin-aspects/runtime';
import { Twice } from './twice';

export async function fileDeclared(key: string) {
  return key;
}
weave([Twice], fileDeclared);

export const fileLiteral = weave([Twice], async (key: string) => key);
