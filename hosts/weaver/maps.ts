import type { Woven } from './index.js';

type Remapping = (maps: (object | string)[], load: () => null) => Woven['map'];

// eslint-disable-next-line @typescript-eslint/no-require-imports -- its declarations for CommonJS do not compile
const remapping: Remapping = require('@jridgewell/remapping');

/** From what a later compiler made of woven code, straight to the source. */
export function composeMaps(later: object | string, woven: Woven['map']): Woven['map'] {
  const { mappings, names, sourcesContent } = remapping([later, woven], () => null);
  return { ...woven, mappings, names, sourcesContent };
}

/** Marks woven TypeScript, whose generated parts do not type-check. */
export const withoutTypeCheck = (woven: Woven): Woven => ({
  ...woven,
  code: `// @ts-nocheck\n${woven.code}`,
  map: { ...woven.map, mappings: `;${woven.map.mappings}` },
});
