import { isAbsolute } from 'node:path';
import {
  checkOptions,
  createWeaver,
  type Host,
  type HostOptions,
  SOURCE_FILE,
  type Weaver,
  type Woven,
} from '../weaver/index.js';

export const NAME = 'babel-plugin-aspects';

/** Vite and webpack put a query after the file's name. */
export const SOURCE_ID = /\.(?:[mc]?[jt]s|[jt]sx)(?:\?|$)/;

/** One build's weaver. A host may tell where the project is only after it has taken our hooks. */
export interface Build {
  start(host: Host): Weaver;
  weaver(): Weaver;
  weave(code: string, id: string): Woven | undefined;
}

export function createBuild(options: HostOptions = {}, compiles: Host['compiles']): Build {
  checkOptions(options);
  let current: Weaver | undefined;
  const start = (host: Host): Weaver => (current = createWeaver(options, { ...host, compiles }));
  const weaver = (): Weaver => current ?? start({});
  return {
    start,
    weaver,
    weave(code, id) {
      const [filename] = id.split('?');
      return isAbsolute(filename) && SOURCE_FILE.test(filename) ? weaver().weave(code, filename) : undefined;
    },
  };
}
