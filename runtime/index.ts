export { type AdvisedMember, aspectsOf } from './aspects-of.js';
export { useContainer } from './class-aspect.js';
export { defineAspect } from './define-aspect.js';
export { isLazy } from './result/kinds.js';
export { whenSettled } from './result/when-settled.js';
export type { Aspect, AspectDefinition, AspectLike, Call, Member } from './types.js';
export { weave } from './weave.js';
export { without } from './without.js';
export { type Lazy, wrap, wrapLazy, wrapMany } from './wrap/index.js';
export type { WrapOptions } from './wrap/options.js';

// For woven code only.
export { classSiteV1 } from './class-site.js';
export { pointcutV1 } from './pointcut.js';
export { functionSiteV1 } from './weave.js';
export { tuneV1 } from './tune.js';
