// Compiled by types.test.js. The ready-made aspects must take the real libraries as those declare themselves.
import { SpanKind } from '@opentelemetry/api';
import { Evict, Log, Measure, Memoize, Policy, Retry, Validate, type ValidationError } from 'babel-plugin-aspects/aspects';
import { Trace } from 'babel-plugin-aspects/opentelemetry';
import { type Call, nest, without } from 'babel-plugin-aspects/runtime';
import { bulkhead, timeout, TimeoutStrategy, wrap } from 'cockatiel';
import { Keyv } from 'keyv';
import { LRUCache } from 'lru-cache';
import pino from 'pino';
import winston from 'winston';
import { z } from 'zod';

Log({ logger: pino(), level: 'debug', alsoRedact: ['iban', /^birth/] });
Log({ logger: winston.createLogger() });
Log({ logger: console });
Log({ logger: { info: (fields, message) => [Object.keys(fields), message.length], error() {} } });
// @ts-expect-error a logger needs both methods
Log({ logger: { info() {} } });

Measure(({ stopped }) => stopped satisfies boolean);

Retry({ delay: (_, attempt) => attempt * 10, maxDelay: 50, jitter: true, onRetry: (_, attempt, { member }) => [attempt, member] });
Retry({ signal: ({ parameters }: Call<{ request: Request }>) => parameters.request.signal });
// @ts-expect-error it is a function of the call
Retry({ signal: new AbortController().signal });

const cache = Memoize({ key: ({ id }: { id: number }) => id });
Memoize({ key: ({ user, page }) => [user.id, page] });
Memoize({ store: new Map() });
Memoize({ store: new LRUCache<string, object>({ max: 10 }) });
Memoize({ store: new Keyv(), namespace: 'users' });
// @ts-expect-error no such parameter
Memoize<{ id: number }>({ key: ({ name }) => name });
// @ts-expect-error a store has to delete
Memoize({ store: { get() {}, set() {} } });
// @ts-expect-error only a Memoize can be evicted
Evict(Retry());

Policy(wrap(bulkhead(1), timeout(10, TimeoutStrategy.Aggressive)));
Policy({ execute: (run) => run() });
// @ts-expect-error no policy
Policy({});

// @ts-expect-error no schema
Validate({ id: Number });
export const firstIssue = (error: ValidationError): string => error.issues[0].message;

Trace({ name: ({ member }) => String(member.name), kind: SpanKind.SERVER });
Trace({ attributes: ({ parameters }: Call<{ id: number }>) => ({ 'user.id': parameters.id }) });

@nest([Trace(), Log(), Retry()])
export class Users {
  @cache @Validate({ id: z.number() }, { returns: z.string() }) async find(id: number): Promise<string> { return `${id}`; }
  @Evict(cache) @without(Retry, Log, Trace, Measure, Memoize, Evict, Policy, Validate) async save(): Promise<void> {
    await cache.delete(this, { id: 1 });
    await cache.clear();
  }
}
