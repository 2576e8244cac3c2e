import { createUnplugin } from 'unplugin';
import type { HostOptions } from '../weaver/index.js';
import { factory } from './factory.js';

export = createUnplugin<HostOptions | undefined, false>(factory);
