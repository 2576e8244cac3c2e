import { after, beforeEach } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';

/** Serves Postgres on loopback. Each test starts with the users 1 and 2. */
export async function servePostgres(disconnect: () => Promise<unknown>) {
  const database = await PGlite.create();
  // After a failed query, a pool opens its next connection before the last one has closed.
  const server = new PGLiteSocketServer({ db: database, host: '127.0.0.1', port: 0, maxConnections: 4 });
  await server.start();
  await database.exec('create table users (id int primary key)');
  beforeEach(() => database.exec('delete from users; insert into users values (1), (2)'));
  after(async () => {
    await disconnect();
    await server.stop();
    await database.close();
  });
  return `postgres://postgres@${server.getServerConn()}/postgres`;
}
