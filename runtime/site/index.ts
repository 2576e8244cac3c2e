// The entry points of woven classes. They are for woven code only.
export { classSiteV2 } from './class-site.js';
export { constructorSiteV1 } from './constructor-site.js';
export { inheritV1 } from './inherited.js';
export { pointcutsV2 } from './pointcut.js';
export { tuneV1 } from './tune.js';

// Those that only the output of earlier releases calls.
export { classSiteV1, pointcutV1 } from './format-1.js';
