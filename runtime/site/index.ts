// The entry points of woven classes. They are for woven code only.
export { classSiteV1 } from './class-site.js';
export { inheritV1 } from './inherited.js';
export { pointcutV1 } from './pointcut.js';
export { tuneV1 } from './tune.js';
