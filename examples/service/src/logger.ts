import { trace } from '@opentelemetry/api';
import { pino } from 'pino';

export const logger = pino(
  { mixin: () => ({ spanId: trace.getActiveSpan()?.spanContext().spanId }) },
  pino.destination({ dest: process.env.LOG_FILE ?? 1, sync: true }),
);
