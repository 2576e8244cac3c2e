import assert from 'node:assert/strict';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, mock, test } from 'node:test';
import { setImmediate } from 'node:timers/promises';
import { SpanStatusCode } from '@opentelemetry/api';
import type { ReadableSpan } from '@opentelemetry/sdk-trace-base';
import { database, openAccount } from './database.js';
import { startTracing } from './telemetry.js';

const TRANSFERS = 2000;
const CLIENTS = 100;
const ACCOUNTS = Array.from({ length: 20 }, (_, index) => index + 1);
const OPENING_BALANCE = 1000;
const SECRET = 'hunter2';

// Postgres itself fails attempts, halfway and at the commit. A sequence is not rolled back, so it counts them all.
const INJECT_FAILURES = `
  create sequence halfway;
  create sequence at_commit;
  create function fail_every() returns trigger language plpgsql as $$ begin
    if nextval(tg_argv[0]) % tg_argv[1]::integer = 0 then raise 'injected %', tg_argv[0] using errcode = '40001'; end if;
    return new;
  end $$;
  create trigger halfway before update on accounts
    for each row when (new.balance > old.balance) execute function fail_every('halfway', 4);
  create constraint trigger at_commit after insert on transfers initially deferred
    for each row execute function fail_every('at_commit', 5);
`;

// PGlite answers without ever leaving the event loop's turn. Across a network, other requests go on meanwhile.
for (const method of ['query', 'transaction'] as const) {
  const original = database[method];
  Reflect.set(database, method, async (...args: unknown[]) => {
    await setImmediate();
    const answer = await Reflect.apply(original, database, args);
    await setImmediate();
    return answer;
  });
}

const folder = mkdtempSync(join(tmpdir(), 'service-'));
const logFile = (process.env.LOG_FILE = join(folder, 'log'));
const { createService } = await import('./server.js');
const server = createService();

const warn = mock.method(console, 'warn');
const spans: ReadableSpan[] = [];
let startedSpans = 0;
let mostOpenSpans = 0;
startTracing({
  onStart: () => void (mostOpenSpans = Math.max(mostOpenSpans, ++startedSpans - spans.length)),
  onEnd: (span) => void spans.push(span),
  forceFlush: async () => {},
  shutdown: async () => {},
});

const tokenOf = (account: number): string => `${SECRET}-of-${account}`;

async function send(path: string, token: string, body?: object) {
  const response = await fetch(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}?key=${SECRET}`, {
    method: body ? 'POST' : 'GET',
    headers: { authorization: `Bearer ${token}`, cookie: `session=${SECRET}` },
    body: JSON.stringify(body),
  });
  return { status: response.status, body: await response.json() };
}

const balanceOf = async (account: number): Promise<number> =>
  (await send(`/accounts/${account}`, tokenOf(account))).body.balance;

/** Most are good. Some have another's token, a negative amount, no receiver, or more than the bank holds. */
function planTransfer(index: number) {
  const from = ACCOUNTS[index % 20];
  const to = index % 43 === 0 ? 999 : ACCOUNTS[(index + 1 + (index % 19)) % 20];
  const amount = index % 37 === 0 ? -5 : index % 41 === 0 ? 999_999 : 1 + ((index * 7919) % 200);
  const token = tokenOf(index % 31 === 0 ? from + 1 : from);
  return { from, token, order: { to, amount, reference: `order ${index}`, password: SECRET }, status: 0 };
}

const transfers = Array.from({ length: TRANSFERS }, (_, index) => planTransfer(index));
const accepted = () => transfers.filter(({ status }) => status === 201);
const rowsOf = async (statement: string) => (await database.query<Record<string, unknown>>(statement)).rows;

before(async () => {
  for (const account of ACCOUNTS) await openAccount(account, tokenOf(account), OPENING_BALANCE);
  await database.exec(INJECT_FAILURES);
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const queue = transfers.entries();
  async function client(): Promise<void> {
    for (const [index, transfer] of queue) {
      const { from, token, order } = transfer;
      transfer.status = (await send(`/accounts/${from}/transfers`, token, order)).status;
      // Reads among the writes keep the cache full of balances that are about to change.
      if (index % 3 === 0) await balanceOf(from);
    }
  }
  await Promise.all(Array.from({ length: CLIENTS }, client));
});

after(async () => {
  server.close();
  server.closeAllConnections();
  await database.close();
  rmSync(folder, { recursive: true });
});

test('the transfers overlap, and end in every way', (t) => {
  const counts: Record<number, number> = {};
  for (const { status } of transfers) counts[status] = (counts[status] ?? 0) + 1;
  t.diagnostic(`${JSON.stringify(counts)}, with up to ${mostOpenSpans} spans open`);
  assert.deepEqual(Object.keys(counts), ['201', '400', '403', '404', '409', '503']);
  assert.ok(counts[201] > TRANSFERS / 2);
  assert.ok(mostOpenSpans > CLIENTS / 2);
  for (const place of ['halfway', 'at_commit']) {
    assert.ok(spans.filter(({ status }) => status.message === `injected ${place}`).length > 100, place);
  }
  assert.ok(accepted().every(({ from, token }) => token === tokenOf(from)));
  assert.equal(warn.mock.callCount(), 0);
});

test('no money is lost: each balance is what its accepted transfers make it', async () => {
  const expected = ACCOUNTS.map(() => OPENING_BALANCE);
  for (const { from, order } of accepted()) {
    expected[from - 1] -= order.amount;
    expected[order.to - 1] += order.amount;
  }
  const stored = (await rowsOf('select balance from accounts order by id')).map(({ balance }) => balance);
  assert.deepEqual(stored, expected);
  assert.ok(expected.every((balance) => balance >= 0));
  assert.deepEqual(await Promise.all(ACCOUNTS.map(balanceOf)), expected);
});

test('each accepted transfer is committed once, and no other at all', async () => {
  const committed = (await rowsOf('select reference from transfers')).map(({ reference }) => reference);
  const references = accepted().map(({ order }) => order.reference);
  assert.deepEqual(committed.sort(), references.sort());
});

test('balances come from the cache until a transfer is made', async () => {
  await database.exec('drop trigger halfway on accounts; drop trigger at_commit on transfers');
  const before = await balanceOf(2);
  await database.exec('update accounts set balance = balance + 10');
  assert.equal(await balanceOf(2), before);
  await send('/accounts/1/transfers', tokenOf(1), { to: 2, amount: 1, reference: 'last' });
  assert.equal(await balanceOf(2), before + 11);
});

test('every span ends, and a transfer succeeds exactly when one of its attempts does', () => {
  assert.equal(spans.length, startedSpans);
  const succeeded = ({ status }: ReadableSpan): boolean => status.code !== SpanStatusCode.ERROR;
  const requests = spans.filter(({ name }) => name === 'Bank.transfer');
  const commits = spans.filter((span) => span.name === 'attempt' && succeeded(span));
  assert.ok(requests.length >= TRANSFERS);
  assert.deepEqual(
    commits.map(({ parentSpanContext }) => parentSpanContext?.spanId).sort(),
    requests.flatMap((span) => (succeeded(span) ? span.spanContext().spanId : [])).sort(),
  );
});

test('each transfer has two lines in its span, and no secret is logged or traced', () => {
  const log = readFileSync(logFile, 'utf8');
  const lines = log.split('\n').filter((line) => line.includes('"msg":"Bank.transfer '));
  const ids = spans.flatMap((span) => (span.name === 'Bank.transfer' ? span.spanContext().spanId : []));
  assert.deepEqual(lines.map((line) => JSON.parse(line).spanId).sort(), [...ids, ...ids].sort());
  assert.match(log, /"request":\{"type":"IncomingMessage","method":"POST","path":"\/accounts\/1\/transfers"\}/);
  const traced = JSON.stringify(spans.map(({ attributes, events, status }) => [attributes, events, status]));
  assert.ok(!(log + traced).includes(SECRET));
});
