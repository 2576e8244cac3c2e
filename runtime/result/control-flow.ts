import { peek } from '../values.js';
import { showsThen } from './kinds.js';

/** The `digest` of what Next throws to redirect, to show a status page, or to leave static rendering. */
const NEXT =
  /^(NEXT_(REDIRECT|NOT_FOUND|HTTP_ERROR_FALLBACK|PRERENDER_INTERRUPTED)|DYNAMIC_SERVER_USAGE|BAILOUT_TO_CLIENT_SIDE_RENDERING|HANGING_PROMISE_REJECTION)(;|$)/;

/**
 * The message of what React's hooks throw to suspend, and `useActionState` to give up hydrating. In production it may
 * have only a number.
 */
const REACT = /^((Suspense|Hydration Mismatch) Exception: |Minified React error #(460|519|542);)/;

const matches = (pattern: RegExp, text: unknown): boolean => typeof text === 'string' && pattern.test(text);

/**
 * Whether `error` is no failure, but the way in which React suspends or Next redirects. It has to reach the
 * framework, so error hooks never see it, and an `around` hook that catches one should throw it again.
 *
 * @example
 * try {
 *   return proceed();
 * } catch (error) {
 *   if (isControlFlow(error)) throw error;
 *   return fallback;
 * }
 */
export const isControlFlow = (error: unknown): boolean =>
  showsThen(error) ||
  // On the server, `use(browser())` throws an error with this mark to leave a component to the browser.
  peek(error, Symbol.for('react.recoverable')) === true ||
  matches(NEXT, peek(error, 'digest')) ||
  matches(REACT, peek(error, 'message'));
