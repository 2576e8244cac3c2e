import { ConsoleSpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { openAccount } from './database.js';
import { createService } from './server.js';
import { startTracing } from './telemetry.js';

startTracing(new SimpleSpanProcessor(new ConsoleSpanExporter()));
await openAccount(1, 'first-demo-token', 100);
await openAccount(2, 'second-demo-token', 100);

createService().listen(3000, '127.0.0.1', () => {
  const order = '{ "to": 2, "amount": 5, "reference": "lunch" }';
  console.log(`curl -H 'Authorization: Bearer first-demo-token' -d '${order}' 127.0.0.1:3000/accounts/1/transfers`);
});
