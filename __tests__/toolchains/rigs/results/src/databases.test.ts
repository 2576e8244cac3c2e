import assert from 'node:assert/strict';
import { after, beforeEach, test } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { PGLiteSocketServer } from '@electric-sql/pglite-socket';
import { Retry } from 'babel-plugin-aspects/aspects';
import { defineAspect, weave, wrap } from 'babel-plugin-aspects/runtime';
import { eq } from 'drizzle-orm';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import postgres from 'postgres';
import { aMoment, watchers } from './support.js';

const database = await PGlite.create();
const server = new PGLiteSocketServer({ db: database, host: '127.0.0.1', port: 0 });
await server.start();
const sql = postgres(`postgres://postgres@${server.getServerConn()}/postgres`, { max: 1 });
const queries: string[] = [];
const orm = drizzle(database, { logger: { logQuery: (query) => void queries.push(query) } });
const users = pgTable('users', { id: integer('id') });
const idsLeft = async () => (await sql`select id from users order by id`).map(({ id }) => id);

await sql`create table users (id int)`;
beforeEach(async () => {
  queries.length = 0;
  await sql`delete from users`;
  await sql`insert into users values (1), (2), (3)`;
});
after(async () => {
  await sql.end();
  await server.stop();
  await database.close();
});

for (const { title, Watch, outcomes } of watchers()) {
  class Repository {
    @Watch base() {
      return sql`delete from users`;
    }
    @Watch @Retry() retried() {
      return sql`delete from users`;
    }
    @Watch broken() {
      return sql`select * from missing`;
    }
    @Watch all(): Promise<unknown> {
      return orm.select().from(users);
    }
  }
  const repository = new Repository();
  const fragments = {
    'a method': () => repository.base(),
    'a method with Retry': () => repository.retried(),
    weave: weave([Watch], () => sql`delete from users`),
    wrap: () => wrap({ base: () => sql`delete from users` }, { aspects: [Watch] }).base(),
  };

  for (const [form, fragment] of Object.entries(fragments)) {
    test(`${title} on ${form} never runs a postgres.js fragment alone`, async () => {
      outcomes.length = 0;
      const base = fragment();
      await aMoment();
      await sql`${base} where id = ${1}`;
      assert.deepEqual(await idsLeft(), [2, 3]);
      assert.deepEqual(outcomes, ['success']);
    });
  }

  test(`${title} sees the outcome of a postgres.js query once it is awaited`, async () => {
    outcomes.length = 0;
    const query = repository.base();
    await aMoment();
    assert.deepEqual([await idsLeft(), outcomes], [[1, 2, 3], []]);
    assert.equal((await query).count, 3);
    await assert.rejects(async () => repository.broken(), { code: '42P01' });
    assert.deepEqual(outcomes, ['success', 'error']);
  });

  test(`${title} lets a Drizzle query be refined or awaited`, async () => {
    outcomes.length = 0;
    const refined = await (repository.all() as unknown as { where: CallableFunction }).where(eq(users.id, 2));
    assert.deepEqual([refined, queries.length], [[{ id: 2 }], 1]);
    assert.deepEqual(await repository.all(), [{ id: 1 }, { id: 2 }, { id: 3 }]);
    assert.deepEqual([outcomes, queries.length], [['success', 'success'], 2]);
  });
}

test('an async guard is awaited before a declared promise of a Drizzle query', async () => {
  const Owner = defineAspect({ onEntry: async ({ parameters }) => parameters.id === 1 });
  class Repository {
    @Owner find(id: number): Promise<unknown[]> {
      return orm.select().from(users).where(eq(users.id, id));
    }
  }
  assert.deepEqual([await new Repository().find(1), await new Repository().find(2)], [[{ id: 1 }], []]);
  assert.equal(queries.length, 1);
});
