import type { Woven } from './types.js';

/** For a host that takes only text. */
export const withInlineMap = ({ code, map }: Pick<Woven, 'code' | 'map'>): string =>
  `${code}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}\n`;
