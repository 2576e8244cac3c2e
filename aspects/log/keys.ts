import { safeText } from './safe-text.js';
import type { IsSecret } from './secret-names.js';

const MOST_KEYS = 1000;
const LONGEST_KEY = 50;
const remembered = /* @__PURE__ */ new WeakMap<IsSecret, Set<string>>();

/** Whether a key is no secret's name, and is safe to write as it is. The same keys come in call after call. */
export function isHarmlessKey(key: string, isSecret: IsSecret): boolean {
  let keys = remembered.get(isSecret);
  if (keys?.has(key)) return true;
  if (key.length > LONGEST_KEY || isSecret(key) || safeText(key, isSecret) !== key) return false;
  if (!keys || keys.size === MOST_KEYS) remembered.set(isSecret, (keys = new Set()));
  keys.add(key);
  return true;
}
