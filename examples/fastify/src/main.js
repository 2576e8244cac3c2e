import { ConsoleSpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { createApp } from './app.js';
import { startTracing } from './tracing.js';

startTracing(new SimpleSpanProcessor(new ConsoleSpanExporter()));
const app = await createApp();
console.log(`Listening at ${await app.listen({ port: Number(process.env.PORT ?? 3000), host: '127.0.0.1' })}`);
