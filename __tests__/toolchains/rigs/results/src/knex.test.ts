import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Measure, Policy } from 'babel-plugin-aspects/aspects';
import { defineAspect } from 'babel-plugin-aspects/runtime';
import { bulkhead } from 'cockatiel';
import createKnex, { type Knex } from 'knex';
import { servePostgres } from './postgres.js';
import { aMoment } from './support.js';

const connection = await servePostgres(() => knex.destroy());
const knex = createKnex({ client: 'pg', connection, pool: { min: 0, max: 1 } });

async function idsLeft() {
  await aMoment();
  return knex('users').orderBy('id').pluck('id');
}

const WAITING = {
  'an async guard': () => defineAspect({ onEntry: async () => true }),
  Policy: () => Policy(bulkhead(1, 9)),
};

for (const [title, make] of Object.entries(WAITING)) {
  test(`behind ${title}, a query is not committed outside its transaction`, async () => {
    const Waits = make();
    class Users {
      @Waits add(id: number): Promise<unknown> {
        return knex('users').insert({ id });
      }
    }
    const users = new Users();
    await assert.rejects(
      knex.transaction(async (trx) => (users.add(3) as Knex.QueryBuilder).transacting(trx)),
      /transacting is not a function/,
    );
    await users.add(4);
    assert.deepEqual(await idsLeft(), [1, 2, 4]);
  });
}

const outcomes: string[] = [];
const Measured = Measure(({ outcome }) => void outcomes.push(outcome));
class Users {
  @Measured add(id: number) {
    return knex('users').insert({ id });
  }
  @Measured ids() {
    return knex('users').select('id');
  }
  @Measured firstOnly(query: Knex.QueryBuilder) {
    return query.orderBy('id').limit(1);
  }
}
const users = new Users();

test('Measure reports how a query ended after the caller has added to it', async () => {
  outcomes.length = 0;
  const addAll = (...ids: number[]) =>
    knex.transaction(async (trx) => {
      for (const id of ids) await users.add(id).transacting(trx);
    });
  await assert.rejects(addAll(1), { code: '23505' });
  await addAll(3);
  assert.deepEqual(
    [await idsLeft(), outcomes],
    [
      [1, 2, 3],
      ['error', 'success'],
    ],
  );
});

test('a measured query serves as a subquery, and one that is handed back is the same object', async () => {
  const query = knex('users').whereIn('id', users.ids().where('id', 2));
  assert.equal(users.firstOnly(query), query);
  assert.deepEqual(await query, [{ id: 2 }]);
});
