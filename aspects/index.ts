export { Evict } from './memoize/evict.js';
export { Log, type LogOptions } from './log/index.js';
export type { Logger } from './log/output.js';
export { Measure, type Measurement } from './measure/index.js';
export { Memoize, type MemoizeAspect, type MemoizeOptions } from './memoize/index.js';
export type { Store } from './memoize/store.js';
export { Policy } from './policy/index.js';
export { Retry, type RetryOptions } from './retry/index.js';
export { Validate, type ValidateOptions, type ValidationError } from './validate/index.js';
