import { afterEach, beforeEach, vi } from 'vitest';

// Each test file needs a new zod. A new process for each would cost several times as much.
vi.resetModules();
for (const key of Object.keys(globalThis)) if (key.startsWith('__zod')) delete globalThis[key];

beforeEach(() => void (globalThis.advised = 0));
afterEach(({ task }) => void (task.meta.advised = globalThis.advised));
