import type { Member } from './types.js';

export const PREFIX = 'babel-plugin-aspects: ';

export const misuse = (message: string, extra?: { cause: unknown }): TypeError =>
  Object.assign(new TypeError(PREFIX + message), extra);

export const labelOf = ({ className, name }: Pick<Member, 'className' | 'name'>): string =>
  (className && `${className}.`) + String(name);
