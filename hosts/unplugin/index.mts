export type { HostOptions } from '../weaver/host-options.js';
export { default } from './index.js';
