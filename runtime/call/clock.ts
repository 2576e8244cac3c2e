/** Looks the clock up each time, because fake timers replace it. */
export const now = (): number => ((globalThis as { performance?: { now(): number } }).performance ?? Date).now();
