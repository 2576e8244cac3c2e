import {
  type Attributes,
  context,
  createContextKey,
  ROOT_CONTEXT,
  type Span,
  SpanKind,
  trace,
  type Tracer,
  type TracerProvider,
} from '@opentelemetry/api';
import {
  type Aspect,
  type Call,
  defineAspect,
  isControlFlow,
  type Member,
  type MemberHooks,
} from '../../runtime/index.js';
import { contain, warnOfFailure } from '../common/failures.js';
import { type Dictionary, labelOf } from '../common/members.js';
import { warnIfObservable } from '../common/observables.js';
import {
  checkOptions,
  COMMON_RULES,
  type CommonOptions,
  commonSettings,
  either,
  FUNCTION,
  hasMethods,
  type Rule,
  TEXT,
} from '../common/options.js';
import { Reentry } from '../common/reentry.js';
import { addParameters, recordFailure } from './recording.js';

/**
 * The options of `Trace`.
 *
 * @example
 * Trace({ name: 'checkout', kind: SpanKind.SERVER, parameters: ['orderId'] });
 */
export interface TraceOptions<Parameters = Dictionary> extends CommonOptions {
  /** The parameters to record, each as the attribute `parameter.<name>`. None by default. */
  parameters?: readonly string[];
  /** By default, one from the global provider. */
  tracer?: Tracer;
  /** The span's name. By default, the member's: `Orders.find`. */
  name?: string | ((call: Call<Parameters>) => string);
  /** Default `SpanKind.INTERNAL`. */
  kind?: SpanKind;
  /** More attributes for the span to start with. */
  attributes?: (call: Call<Parameters>) => Attributes | undefined;
}

const RULES: Record<string, Rule> = {
  parameters: ['an array of names', (value) => Array.isArray(value) && value.every((name) => typeof name === 'string')],
  tracer: ['a tracer', (value) => hasMethods(value, 'startSpan')],
  ...COMMON_RULES,
  name: either(TEXT, FUNCTION),
  kind: ['a SpanKind', (value) => typeof value === 'number' && value in SpanKind],
  attributes: FUNCTION,
};

function endSpan(span: Span, call: Call): void {
  try {
    if (call.failed && !isControlFlow(call.error)) recordFailure(span, call.error);
    else warnIfObservable(call.member, 'Trace', call.returnValue);
  } finally {
    span.end();
  }
}

let current: { provider: TracerProvider; tracer: Tracer } | undefined;

/** The provider is asked for on each call, because it is often registered after classes are defined. */
function globalTracer(): Tracer {
  const provider = trace.getTracerProvider();
  if (current?.provider !== provider) current = { provider, tracer: provider.getTracer('babel-plugin-aspects') };
  return current.tracer;
}

const PROBE = ROOT_CONTEXT.setValue(createContextKey('babel-plugin-aspects probe'), true);
const isProbeActive = (): boolean => context.active() === PROBE;

/** With no SDK nothing keeps a context, and making one for the span would be half the cost of the call. */
const needsContext = (span: Span): boolean => span.isRecording?.() !== false || context.with(PROBE, isProbeActive);

const reentry = /* @__PURE__ */ new Reentry();

/** `key` is where a call's state holds its span. */
function hooksFor(
  member: Member,
  options: TraceOptions,
  key: symbol,
): MemberHooks<Dictionary, Record<symbol, Span | undefined>> {
  const label = labelOf(member);
  const { parameters = [], tracer, name = label, kind, attributes: moreAttributes } = options;

  function nameFor(call: Call): string {
    const chosen = typeof name === 'string' ? name : contain(member, '"name" of Trace', () => name(call));
    return typeof chosen === 'string' ? chosen : label;
  }

  function startSpan(call: Call): Span {
    const attributes: Attributes = { 'code.function.name': label };
    addParameters(attributes, call.parameters, parameters);
    if (moreAttributes) contain(member, '"attributes" of Trace', () => Object.assign(attributes, moreAttributes(call)));
    return (tracer ?? globalTracer()).startSpan(nameFor(call), { kind, attributes });
  }

  const hooks: MemberHooks<Dictionary, Record<symbol, Span | undefined>> = {
    timed: false,
    onEntry(call) {
      if (reentry.active) return;
      try {
        call.state[key] = reentry.run(() => startSpan(call));
      } catch (error) {
        warnOfFailure(member, 'the tracer of Trace', error);
      }
    },
    onSettled(call) {
      const span = call.state[key];
      if (span) reentry.run(() => endSpan(span, call));
    },
  };
  // A generator's body runs a piece at a time, each in the context of whoever asks for the next value.
  if (member.generator) return hooks;
  return {
    ...hooks,
    around(call, proceed) {
      const span = call.state[key];
      return span && needsContext(span) ? context.with(trace.setSpan(context.active(), span), proceed) : proceed();
    },
  };
}

/**
 * Makes an OpenTelemetry span for each call, active while its body runs.
 *
 * @example
 * const Traced = Trace({ parameters: ['sku'] });
 */
export function Trace<Parameters = Dictionary>(options?: TraceOptions<Parameters>): Aspect;
export function Trace(options: TraceOptions = {}): Aspect {
  checkOptions('Trace', options, RULES);
  const settings = { ...options };
  const key = Symbol('span');
  return defineAspect({
    name: 'Trace',
    group: Trace,
    ...commonSettings(options),
    forMember: (member) => hooksFor(member, settings, key),
  });
}
