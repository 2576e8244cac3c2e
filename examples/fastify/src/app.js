import FastifyOtelInstrumentation from '@fastify/otel';
import Fastify from 'fastify';
import { placeOrder } from './services/orders.js';

const body = {
  type: 'object',
  required: ['sku', 'quantity'],
  properties: { sku: { type: 'string' }, quantity: { type: 'integer', minimum: 1 }, coupon: { type: 'string' } },
};

export async function createApp() {
  const app = Fastify();
  // Gives each request a span, which those of the services then fall under.
  await app.register(new FastifyOtelInstrumentation({ instrumentHooks: false, instrumentHandler: false }).plugin());
  app.post('/orders', { schema: { body } }, (request) => placeOrder(request.body));
  return app;
}
