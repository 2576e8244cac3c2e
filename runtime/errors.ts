import type { Member } from './types.js';

export const misuse = (message: string, extra?: { cause: unknown } | false): TypeError =>
  Object.assign(new TypeError(`babel-plugin-aspects: ${message}`), extra);

export const labelOf = ({ className, name }: Pick<Member, 'className' | 'name'>): string =>
  (className && `${className}.`) + String(name);
