import type { SourceMap, Woven } from './types.js';

/** A generated column, then the source, line, column and name that it comes from, all counted from 0. */
export type Segment = number[];

function remap<Result = SourceMap>(maps: (object | string)[], options?: object): Result {
  // eslint-disable-next-line @typescript-eslint/no-require-imports -- its declarations for CommonJS do not compile
  return { ...require('@jridgewell/remapping')(maps, () => null, options) };
}

/** One map for two steps, from the output of the later to the input of the earlier. */
export const composeMaps = (later: object | string, earlier: object | string): SourceMap => remap([later, earlier]);

/** The segments of each generated line. */
export const decodeMap = (map: SourceMap): Segment[][] =>
  remap<{ mappings: Segment[][] }>([map], { decodedMappings: true }).mappings;

export const encodeMap = (mappings: Segment[][], filename: string, source: string): SourceMap =>
  remap([{ version: 3, names: [], sources: [filename], sourcesContent: [source], mappings }]);

/** Marks woven TypeScript, whose generated parts do not type-check. */
export const withoutTypeCheck = (woven: Woven): Woven => ({
  ...woven,
  code: `// @ts-nocheck\n${woven.code}`,
  map: { ...woven.map, mappings: `;${woven.map.mappings}` },
});
