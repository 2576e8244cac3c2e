import { createHash } from 'node:crypto';
import { PGlite } from '@electric-sql/pglite';

export const database = new PGlite();

await database.exec(`
  create table accounts (id integer primary key, token_hash text not null, balance integer not null);
  create table transfers (
    id serial primary key,
    reference text not null,
    sender integer not null references accounts,
    receiver integer not null references accounts,
    amount integer not null
  );
`);

export const hashOf = (token: string): string => createHash('sha256').update(token).digest('hex');

export async function openAccount(id: number, token: string, balance: number): Promise<void> {
  await database.query('insert into accounts values ($1, $2, $3)', [id, hashOf(token), balance]);
}

/** A serialization failure or a deadlock: Postgres has rolled the transaction back, and asks for it again. */
export const isConflict = (error: unknown): boolean => ['40001', '40P01'].includes(Object(error).code);
