import { AsyncLocalStorage } from 'node:async_hooks';
import type { Transaction as Connection } from '@electric-sql/pglite';
import { defineAspect } from 'babel-plugin-aspects/runtime';
import { database } from './database.js';

const current = new AsyncLocalStorage<Connection>();

/** Commits if the body succeeds, and rolls back if it fails. A call inside a transaction joins it. */
export const Transaction = defineAspect({
  name: 'Transaction',
  around: (_, proceed) =>
    current.getStore() ? proceed() : database.transaction((connection) => current.run(connection, proceed)),
});

export async function query<Row>(text: string, ...values: unknown[]): Promise<Row[]> {
  const { rows } = await (current.getStore() ?? database).query<Row>(text, values);
  return rows;
}
