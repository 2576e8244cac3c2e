import { badOption } from '../../plugin/messages/errors.js';
import { composeMaps } from '../weaver/maps.js';
import type { Build } from './build.js';

interface LoaderContext {
  resourcePath: string;
  loaders: { path: string }[];
  _module?: { type?: string };
  getOptions(): Partial<Pick<Build, 'weave'>>;
  addDependency(file: string): void;
  callback(error: null, code: string | Buffer, map?: unknown): void;
}

/** Whether the file is imported for its text or its address, as `./a.ts?raw` usually is. */
const isAsset = ({ _module, loaders }: LoaderContext): boolean =>
  !!_module?.type?.startsWith('asset') || loaders.some(({ path }) => /[\\/]raw-loader[\\/]/.test(path));

function loader(this: LoaderContext, source: Buffer, earlierMap?: object | string): void {
  const { weave } = this.getOptions();
  if (!weave) throw badOption(`${this.resourcePath} cannot be woven in another thread. Take it out of thread-loader.`);
  const woven = isAsset(this) ? undefined : weave(source.toString().replace(/^\uFEFF/, ''), this.resourcePath);
  if (!woven) return this.callback(null, source, earlierMap);
  for (const file of woven.dependencies) this.addDependency(file);
  this.callback(null, woven.code, earlierMap ? composeMaps(woven.map, earlierMap) : woven.map);
}

/** A `.ts` file can be a video, whose bytes must pass as they are. */
loader.raw = true;

export = loader;
