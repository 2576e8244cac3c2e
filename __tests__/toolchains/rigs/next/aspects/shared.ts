// Client components import this file, so it holds nothing that is only for the server.
import { Log, Measure, Retry } from 'babel-plugin-aspects/aspects';
import { Trace } from 'babel-plugin-aspects/opentelemetry';
import { defineAspect, nest } from 'babel-plugin-aspects/runtime';
import { report } from '@/lib/report';

const write = (_fields: object, message: string) => report(`log: ${message}`);

export const Observed = nest([
  Trace(),
  Log({ logger: { info: write, error: write } }),
  Measure(({ name, outcome }) => report(`measure: ${name} ${outcome}`)),
  Retry({ attempts: 2, delay: 0, onRetry: () => report('retry') }),
]);

/** Swallows every error, and answers with `fallback()`. */
export const OrElse = (fallback: () => unknown) =>
  defineAspect({
    name: 'OrElse',
    onError(call) {
      report(`swallowed: ${call.error}`);
      call.returnValue = fallback();
      return false;
    },
  });
