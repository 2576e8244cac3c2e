export { default } from './index.js';
export type { JestOptions } from './types.js';
