import assert from 'node:assert/strict';
import { after, beforeEach, test } from 'node:test';
import { SpanStatusCode } from '@opentelemetry/api';
import { InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-node';
import { createApp } from './app.js';
import { startTracing } from './tracing.js';

const exporter = new InMemorySpanExporter();
startTracing(new SimpleSpanProcessor(exporter));
const app = await createApp();
const address = await app.listen({ port: 0, host: '127.0.0.1' });
after(() => app.close());
beforeEach(() => exporter.reset());

async function order(body) {
  const headers = { 'content-type': 'application/json' };
  const response = await fetch(`${address}/orders`, { method: 'POST', headers, body: JSON.stringify(body) });
  return { status: response.status, body: await response.json() };
}

/** A line for each span, indented under its parent. */
function outline(parentId, indent = '') {
  const children = exporter.getFinishedSpans().filter((span) => span.parentSpanContext?.spanId === parentId);
  return children.flatMap((span) => [
    `${indent}${span.name}${span.status.code === SpanStatusCode.ERROR ? ' failed' : ''}`,
    ...outline(span.spanContext().spanId, `${indent}  `),
  ]);
}

const ORDER = ['request', '  placeOrder', '    stock.reserve', '      stock.count', '    priceOf', '      discountFor'];

test('every service function has a span under its caller, and no other function has one', async () => {
  assert.deepEqual(await order({ sku: 'tea', quantity: 2, coupon: 'SAVE10' }), {
    status: 200,
    body: { sku: 'tea', quantity: 2, cents: 810 },
  });
  assert.deepEqual(outline(), [...ORDER, '        readCoupon']);
});

test('an error marks each span that it passes through, and still reaches Fastify', async () => {
  const { status, body } = await order({ sku: 'cups', quantity: 3 });
  assert.deepEqual([status, body.message], [409, 'There is not enough cups in stock.']);
  assert.deepEqual(outline().slice(1), ['  placeOrder failed', '    stock.reserve failed', '      stock.count']);

  const { attributes, events } = exporter.getFinishedSpans().find(({ name }) => name === 'stock.reserve');
  assert.deepEqual(attributes, {
    'code.function.name': 'stock.reserve',
    'parameter.sku': 'cups',
    'error.type': 'RangeError',
  });
  assert.equal(events.length, 1);
  assert.equal(events[0].attributes['exception.message'], body.message);
  assert.match(events[0].attributes['exception.stacktrace'], /^RangeError: .*\n.*services\/stock\.js:16:/);
});

test('an error that is caught marks only the function that threw it', async () => {
  assert.equal((await order({ sku: 'tea', quantity: 1, coupon: 'FREE' })).body.cents, 450);
  assert.deepEqual(outline(), [...ORDER, '        readCoupon failed']);
});

test('requests that overlap keep their spans apart', async () => {
  await Promise.all(['tea', 'cups'].map((sku) => order({ sku, quantity: 1 })));
  assert.deepEqual(outline(), [...ORDER, ...ORDER]);
  const spans = exporter.getFinishedSpans().filter(({ attributes }) => 'parameter.sku' in attributes);
  const pairs = new Set(spans.map((span) => `${span.spanContext().traceId} ${span.attributes['parameter.sku']}`));
  assert.equal(pairs.size, 2);
});
