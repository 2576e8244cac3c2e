export const HOOK_NAMES = ['onEntry', 'around', 'onError', 'onExit'] as const;
