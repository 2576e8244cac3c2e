import { isControlFlow } from '../../runtime/index.js';
import { descriptorOf, peek } from './inspect.js';
import { isResponse } from './streams.js';

/** React Router and Remix throw a `Response`. SvelteKit throws `{ status, location }`, which is no `Error`. */
function isRedirect(thrown: unknown): boolean {
  const isSvelteKits = typeof peek(thrown, 'location') === 'string' && !descriptorOf(thrown, 'message');
  if (!isSvelteKits && !isResponse(thrown)) return false;
  const { status } = thrown as { status: number };
  return status >= 300 && status < 400;
}

/** Whether what was thrown is a failure, and not a framework's way to redirect or to suspend. */
export const isFailure = (thrown: unknown): boolean => !isControlFlow(thrown) && !isRedirect(thrown);
