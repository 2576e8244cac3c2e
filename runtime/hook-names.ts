export const HOOK_NAMES = ['onEntry', 'around', 'onError', 'onExit'] as const;

export type HookName = (typeof HOOK_NAMES)[number];
