import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Memoize } from 'babel-plugin-aspects/aspects';
import { defineAspect, wrap } from 'babel-plugin-aspects/runtime';
import Stripe from 'stripe';
import { serve } from './support.js';

const requests: string[] = [];
const { port } = new URL(
  await serve(({ method, url }, response) => {
    requests.push(`${method} ${url}`);
    response.writeHead(url!.includes('missing') ? 404 : 200, { 'content-type': 'application/json' });
    const list = { object: 'list', data: [{ id: 'cus_1' }], has_more: false };
    response.end(JSON.stringify(url!.includes('missing') ? { error: { type: 'invalid_request_error' } } : list));
  }),
);
const client = new Stripe('sk_test_none', { host: '127.0.0.1', port, protocol: 'http', telemetry: false });

test('with deep, a guard sees the methods of each resource', async () => {
  const KeepCustomers = defineAspect({
    requires: ['id'],
    onEntry({ parameters }) {
      if (parameters.id !== 'cus_test') throw new Error(`${parameters.id} may not be deleted`);
    },
  });
  const stripe = wrap(client, {
    aspects: [KeepCustomers],
    deep: true,
    contract: ['customers.del'],
    parameterNames: { 'customers.del': ['id'] },
  });
  assert.throws(() => stripe.customers.del('cus_1'), /cus_1 may not be deleted/);
  await stripe.customers.del('cus_test');
  assert.deepEqual(requests.splice(0), ['DELETE /v1/customers/cus_test']);
});

test('with deep, watching the whole client changes none of its results', async () => {
  const calls: string[] = [];
  const Watch = defineAspect({
    onSettled({ member, failed }) {
      if (member.kind === 'method') calls.push(`${member.className}.${String(member.name)} ${failed}`);
    },
  });
  const stripe = wrap(client, { aspects: [Watch], deep: true });
  const ids = [];
  for await (const { id } of stripe.customers.list()) ids.push(id);
  assert.deepEqual(ids, ['cus_1']);
  assert.equal((await stripe.checkout.sessions.list().autoPagingToArray({ limit: 5 })).length, 1);
  await assert.rejects(stripe.customers.retrieve('missing'), (error) => error instanceof stripe.errors.StripeError);
  assert.deepEqual(calls, ['customers.list false', 'checkout.sessions.list false', 'customers.retrieve true']);
});

test('Memoize does not keep a list that the first caller uses up', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  class Customers {
    @Memoize() all() {
      return client.customers.list();
    }
  }
  const customers = new Customers();
  const ids = [];
  for await (const { id } of customers.all()) ids.push(id);
  for await (const { id } of customers.all()) ids.push(id);
  assert.deepEqual(ids, ['cus_1', 'cus_1']);
  assert.match(warn.mock.calls[0].arguments[0], /Customers\.all: it returns a promise that is also an iterator/);
});
