// The maps of tsc lead to the woven sources. Joined with the weaver's maps, they lead to the originals.
import type { Woven } from '../../weaver/index.js';

type SourceMap = Omit<Woven['map'], 'sourcesContent'> & { sourcesContent?: (string | null)[] };
type Remapping = (map: SourceMap, load: (source: string, context: { depth: number }) => SourceMap | null) => SourceMap;

// eslint-disable-next-line @typescript-eslint/no-require-imports -- its declarations for CommonJS do not compile
const remapping: Remapping = require('@jridgewell/remapping');

const INLINE_MAP = /(\/\/# sourceMappingURL=data:application\/json;base64,)([\w+/=]+)(\s*)$/;

/** The name of a source in a map depends on three options of tsc, so a woven file is recognised by its text. */
export type WovenByText = Map<string, Woven>;

function joinMaps(json: string, woven: WovenByText, keepsSources: boolean): string {
  const map = JSON.parse(json) as SourceMap;
  const hasWoven = map.sourcesContent?.some((text) => woven.has(text ?? ''));
  const joined = !hasWoven
    ? map
    : remapping({ ...map, sourceRoot: '' }, (source, context) => {
        const inner = context.depth === 1 && woven.get(map.sourcesContent![map.sources.indexOf(source)] ?? '')?.map;
        return inner ? { ...inner, sources: [source.slice(source.lastIndexOf('/') + 1)] } : null;
      });
  const { sources, names, mappings, sourcesContent } = joined;
  return JSON.stringify({
    ...map,
    sources,
    names,
    mappings,
    sourcesContent: keepsSources ? sourcesContent : undefined,
  });
}

/** For any file that tsc has emitted with `--inlineSources`. `keepsSources` is whether the user has asked for that. */
export function withOriginalMap(file: string, text: string, woven: WovenByText, keepsSources: boolean): string {
  if (file.endsWith('.map')) return joinMaps(text, woven, keepsSources);
  return text.replace(INLINE_MAP, (_, start: string, encoded: string, end: string) => {
    const joined = joinMaps(Buffer.from(encoded, 'base64').toString(), woven, keepsSources);
    return start + Buffer.from(joined).toString('base64') + end;
  });
}
