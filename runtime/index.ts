export { useContainer } from './aspect/container.js';
export { defineAspect } from './aspect/define.js';
export { without } from './aspect/without.js';
export { nest, type NestOptions } from './nest.js';
export { isControlFlow } from './result/control-flow.js';
export { keepLazy } from './result/keep-lazy.js';
export { isLazy } from './result/kinds.js';
export { whenSettled } from './result/when-settled.js';
export { type AdvisedMember, aspectsOf } from './site/aspects-of.js';
export type { TypedAspect } from './typed-aspect.js';
export type { FinishedCall, TypedCall, TypedDefinition } from './typed.js';
export type { Aspect, AspectDefinition, AspectLike, Call, Decorator, Member, MemberHooks } from './types.js';
export { warnOnce } from './warn.js';
export { type Lazy, wrap, wrapLazy, wrapMany } from './wrap/index.js';
export type { WrapOptions } from './wrap/options.js';

// `weave`, and what woven functions call.
export * from './site/functions/index.js';

// For woven code only.
export * from './site/index.js';
