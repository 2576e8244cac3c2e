import { isAbsolute } from 'node:path';
import type { UnpluginOptions } from 'unplugin';
import { createWeaver, type Host, type HostOptions, SOURCE_FILE, type Weaver, type Woven } from '../weaver/index.js';

export const NAME = 'babel-plugin-aspects';

/** Vite and webpack put a query after the file's name. */
const SOURCE_ID = /\.(?:[mc]?[jt]s|[jt]sx)(?:\?|$)/;

/** One build's weaver. A host may tell where the project is only after it has taken our hooks. */
export interface Build {
  start(host: Host): Weaver;
  weave(code: string, id: string): Woven | undefined;
}

export function createBuild(options: HostOptions, compiles: Host['compiles']): Build {
  let weaver: Weaver | undefined;
  const start = (host: Host): Weaver => (weaver = createWeaver(options, { ...host, compiles }));
  return {
    start,
    weave(code, id) {
      const [filename] = id.split('?');
      if (!isAbsolute(filename) || !SOURCE_FILE.test(filename)) return undefined;
      return (weaver ?? start({})).weave(code, filename);
    },
  };
}

export const asTransform = (build: Build): UnpluginOptions => ({
  name: NAME,
  enforce: 'pre',
  transform: {
    filter: { id: SOURCE_ID },
    handler(code, id) {
      const woven = build.weave(code, id);
      for (const file of woven?.dependencies ?? []) this.addWatchFile(file);
      return woven && { code: woven.code, map: woven.map };
    },
  },
});
