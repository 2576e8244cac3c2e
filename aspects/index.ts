export { Log, type Logger, type LogOptions } from './log.js';
export { Measure, type Measurement } from './measure.js';
export { Memoize, type MemoizeOptions } from './memoize.js';
export { Retry, type RetryOptions } from './retry.js';
