import type { Member } from './types.js';

export const misuse = (message: string): TypeError => new TypeError(`babel-plugin-aspects: ${message}`);

export const labelOf = ({ className, name }: Pick<Member, 'className' | 'name'>): string =>
  (className && `${className}.`) + String(name);
