export { Evict } from './evict.js';
export { Log, type LogOptions } from './log.js';
export type { Logger } from './logging/output.js';
export { Measure, type Measurement } from './measure.js';
export { Memoize, type MemoizeAspect, type MemoizeOptions } from './memoize.js';
export type { Store } from './caching/store.js';
export { Policy } from './policy.js';
export { Retry, type RetryOptions } from './retry.js';
export { Validate, type ValidateOptions, type ValidationError } from './validate.js';
