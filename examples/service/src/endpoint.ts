import { SpanKind } from '@opentelemetry/api';
import { Log, Policy, Retry, Validate } from 'babel-plugin-aspects/aspects';
import { Trace } from 'babel-plugin-aspects/opentelemetry';
import { type Aspect, defineAspect, nest } from 'babel-plugin-aspects/runtime';
import { bulkhead } from 'cockatiel';
import { z } from 'zod';
import { hashOf, isConflict } from './database.js';
import { logger } from './logger.js';
import { Refusal } from './refusal.js';
import { query, Transaction } from './transaction.js';

export const AccountId = z.coerce.number().int().positive().max(1_000_000);

const OwnerOnly = defineAspect<{ token: string; account: number }>({
  name: 'OwnerOnly',
  requires: ['token', 'account'],
  async onEntry({ parameters: { token, account } }) {
    const owned = await query('select from accounts where id = $1 and token_hash = $2', account, hashOf(token));
    if (!owned.length) throw new Refusal(403, 'That is not your account.');
  },
});

/** What every request goes through, from the outside in. A refusal is logged, and the log lines are in the span. */
export const Endpoint = (schemas: Record<string, z.ZodType>, ...inner: Aspect[]): Aspect =>
  nest(
    [
      Trace({ kind: SpanKind.SERVER }),
      Log({ logger }),
      Validate({ token: z.string(), account: AccountId, ...schemas }),
      OwnerOnly,
      ...inner,
    ],
    { name: 'Endpoint' },
  );

/** Each attempt has a span and a transaction of its own. Only so many requests may wait for the database. */
export const Write = nest(
  [
    Policy(bulkhead(50, 5000)),
    Retry({ attempts: 3, delay: 5, jitter: true, when: isConflict }),
    Trace({ name: 'attempt' }),
    Transaction,
  ],
  { name: 'Write' },
);
