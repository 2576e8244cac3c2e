import { context, SpanStatusCode, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { BasicTracerProvider, type SpanProcessor } from '@opentelemetry/sdk-trace-base';
import { report } from './report';

/** Prints the spans that Trace makes, and leaves out Next's own. */
const printer: SpanProcessor = {
  onStart() {},
  onEnd({ name, status, instrumentationScope }) {
    if (instrumentationScope.name !== 'babel-plugin-aspects') return;
    report(`trace: ${name} ${status.code === SpanStatusCode.ERROR ? 'error' : 'ok'}`);
  },
  async forceFlush() {},
  async shutdown() {},
};

context.setGlobalContextManager(new AsyncLocalStorageContextManager());
trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [printer] }));
