import { NodeTracerProvider } from '@opentelemetry/sdk-trace-node';
import { Trace } from 'babel-plugin-aspects/opentelemetry';

export const Traced = Trace({ parameters: ['sku'] });

export function startTracing(processor) {
  new NodeTracerProvider({ spanProcessors: [processor] }).register();
}
