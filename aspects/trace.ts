import { type Attributes, context, type Span, SpanStatusCode, trace, type Tracer } from '@opentelemetry/api';
import { type Aspect, type Call, defineAspect } from '../runtime/index.js';
import { checkOptions, type OrderOptions, type Rule } from './options.js';
import { labelOf, Reentry } from './support.js';

export interface TraceOptions extends OrderOptions {
  /** The parameters to record, each as the attribute `parameter.<name>`. None by default. */
  parameters?: readonly string[];
  /** By default, one from the global provider. */
  tracer?: Tracer;
}

const RULES: Record<string, Rule> = {
  parameters: ['an array of names', (value) => Array.isArray(value) && value.every((name) => typeof name === 'string')],
  tracer: ['a tracer', (value) => typeof Object(value).startSpan === 'function'],
};

const isScalar = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);

/** Attributes take scalars and arrays of one kind. An object is left out: it may hold anything. */
function attributesOf({ member, parameters }: Call, names: readonly string[]): Attributes {
  const attributes: Attributes = { 'code.function.name': labelOf(member) };
  for (const name of names) {
    const value = typeof parameters[name] === 'bigint' ? String(parameters[name]) : parameters[name];
    const isList = Array.isArray(value) && value.every((item) => isScalar(item) && typeof item === typeof value[0]);
    if (isList || isScalar(value)) attributes[`parameter.${name}`] = value;
  }
  return attributes;
}

function toException(error: unknown): Error | { message: string } {
  if (typeof Object(error).message === 'string') return error as Error;
  return { message: Object(error) === error ? 'A value that is not an Error was thrown' : String(error) };
}

const reentry = /* @__PURE__ */ new Reentry();

/** Makes an OpenTelemetry span for each call, active while its body runs. */
export function Trace(options: TraceOptions = {}): Aspect {
  checkOptions('Trace', options, RULES);
  const { parameters = [], tracer, order } = options;
  const spans = new WeakMap<Call, Span>();

  return defineAspect({
    name: 'Trace',
    order,
    timed: false,
    onEntry(call) {
      if (reentry.active) return;
      // Asked for on each call, because the provider is often registered after classes are defined.
      const source = tracer ?? trace.getTracer('babel-plugin-aspects');
      reentry.run(() =>
        spans.set(call, source.startSpan(labelOf(call.member), { attributes: attributesOf(call, parameters) })),
      );
    },
    around(call, proceed) {
      const span = spans.get(call);
      return span ? context.with(trace.setSpan(context.active(), span), proceed) : proceed();
    },
    onExit(call) {
      const span = spans.get(call);
      if (!span) return;
      reentry.run(() => {
        if (call.failed) {
          const exception = toException(call.error);
          span.recordException(exception);
          span.setStatus({ code: SpanStatusCode.ERROR, message: exception.message });
        }
        span.end();
      });
    },
  });
}
