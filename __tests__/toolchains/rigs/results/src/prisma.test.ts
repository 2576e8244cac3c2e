import assert from 'node:assert/strict';
import { test } from 'node:test';
import { PrismaPg } from '@prisma/adapter-pg';
import { PrismaClient } from '@prisma/client';
import { Measure, Policy } from 'babel-plugin-aspects/aspects';
import { defineAspect, keepLazy, wrap } from 'babel-plugin-aspects/runtime';
import { bulkhead } from 'cockatiel';
import { guard } from './guarded-prisma.js';
import { servePostgres } from './postgres.js';
import { aMoment } from './support.js';

const connectionString = await servePostgres(() => client.$disconnect());
const client = new PrismaClient({ adapter: new PrismaPg({ connectionString, max: 1 }) });

async function idsLeft() {
  await aMoment();
  return (await client.user.findMany({ orderBy: { id: 'asc' } })).map(({ id }) => id);
}
const duplicate = () => client.user.create({ data: { id: 1 } });

const NoDeletes = defineAspect({
  onEntry({ member }) {
    if (String(member.name).startsWith('delete')) throw new Error(`${member.className} is kept for good`);
  },
});

const prisma = guard(client, [NoDeletes]);

test("a guard on methods sees a model's methods", async () => {
  const OnMethods = defineAspect({ onEntry: ({ member }) => member.kind !== 'method' || member.name !== 'delete' });
  const wrapped = wrap(client, { aspects: [OnMethods], deep: true });
  assert.equal(await wrapped.user.delete({ where: { id: 1 } }), undefined);
  assert.equal(await wrapped.user.count(), 2);
});

test('a contract names a method of a model, and requires is checked at once', async () => {
  const options = { deep: true, contract: ['user.delete'], parameterNames: { 'user.delete': ['query'] } };
  const OnlyTwo = defineAspect({ requires: ['query'], onEntry: ({ parameters }) => parameters.query.where.id === 2 });
  const { user } = wrap(client, { ...options, aspects: [OnlyTwo] });
  for (const id of [1, 2]) await user.delete({ where: { id } });
  assert.deepEqual(await idsLeft(), [1]);
  assert.throws(() => wrap(client, { ...options, aspects: [OnlyTwo], parameterNames: {} }), /requires the parameter/);
});

test('the recipe guards the client, its transactions and its extensions', async () => {
  const refused = /prisma\.user is kept for good/;
  const extended = prisma.$extends({ model: { user: { hello: () => 'hello' } } });
  for (const each of [prisma, extended, extended.$extends({})]) {
    assert.throws(() => each.user.deleteMany(), refused);
    await assert.rejects(
      each.$transaction(async (tx) => {
        await tx.user.create({ data: { id: 3 } });
        await tx.user.deleteMany();
      }),
      refused,
    );
    assert.deepEqual(await idsLeft(), [1, 2]);
  }
  assert.equal(extended.user.hello(), 'hello');
});

test('the recipe lets other work commit, and roll back', async () => {
  const add = (id: number, to = prisma) => to.user.create({ data: { id } });
  await prisma.$transaction([add(3), add(4)]);
  await prisma.$transaction((tx) => add(5, tx as never));
  await assert.rejects(prisma.$transaction([add(6), add(1)]), { code: 'P2002' });
  assert.deepEqual(await idsLeft(), [1, 2, 3, 4, 5]);
});

test("the recipe does not see SQL, or an extension's own calls", async () => {
  const extended = prisma.$extends({
    model: {
      user: {
        remove(id: number) {
          return (this as never as typeof client.user).delete({ where: { id } });
        },
      },
    },
  });
  await extended.user.remove(1);
  await prisma.$executeRaw`delete from users where id = ${2}`;
  assert.deepEqual(await idsLeft(), []);
});

test('a guard that has to wait keeps the query lazy', async () => {
  const mayWrite = async () => true;
  const MayWrite = defineAspect({
    forMember: ({ name }) =>
      /^(create|update|upsert|delete)/.test(String(name)) && {
        around: (_, proceed) =>
          keepLazy(async (hold) => {
            if (!(await mayWrite())) throw new Error('You may not write');
            return hold(proceed());
          }),
      },
  });
  const checked = guard(client, [MayWrite]);
  await assert.rejects(
    async () => checked.$transaction([checked.user.create({ data: { id: 3 } })]),
    /Prisma Client promises/,
  );
  await checked.$transaction((tx) => tx.user.create({ data: { id: 4 } }));
  assert.deepEqual(await idsLeft(), [1, 2, 4]);
});

const WAITING = {
  'an async guard': () => defineAspect({ onEntry: async () => true }),
  Policy: () => Policy(bulkhead(1, 9)),
};

for (const [title, make] of Object.entries(WAITING)) {
  test(`behind ${title}, a query runs only when it is awaited`, async () => {
    const Waits = make();
    class Users {
      @Waits add(id: number): Promise<unknown> {
        return client.user.create({ data: { id } });
      }
    }
    const users = new Users();
    await assert.rejects(
      async () => client.$transaction([users.add(3) as never, duplicate()]),
      /Prisma Client promises/,
    );
    const later = users.add(4);
    assert.deepEqual(await users.add(5), { id: 5 });
    assert.deepEqual(await idsLeft(), [1, 2, 5]);
    await later;
    assert.deepEqual(await idsLeft(), [1, 2, 4, 5]);
  });
}

const outcomes: string[] = [];
const Measured = Measure(({ name, outcome }) => void (/add|create/.test(name) && outcomes.push(outcome)));
class Users {
  @Measured add(id: number) {
    return client.user.create({ data: { id } });
  }
  @Measured addDeclared(id: number): Promise<unknown> {
    return client.user.create({ data: { id } });
  }
}
const ADDERS = {
  'a method': (id: number) => new Users().add(id),
  'a method that declares a promise': (id: number) => new Users().addDeclared(id) as never,
  'the wrapped client': (id: number) => guard(client, [Measured]).user.create({ data: { id } }),
};

for (const [title, add] of Object.entries(ADDERS)) {
  test(`Measure on ${title} reports how a query ended, and its failure in a batch`, async () => {
    outcomes.length = 0;
    await assert.rejects(client.$transaction([add(1)]), { code: 'P2002' });
    await assert.rejects(async () => add(1), { code: 'P2002' });
    await add(3);
    assert.deepEqual(await idsLeft(), [1, 2, 3]);
    assert.deepEqual(outcomes, ['error', 'error', 'success']);
  });
}

// Prisma fulfils the promise of a query that a later one in its batch rolls back.
test('Measure reports no success for a declared promise in a batch that is rolled back', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  outcomes.length = 0;
  await assert.rejects(client.$transaction([new Users().addDeclared(3) as never, duplicate()]), { code: 'P2002' });
  assert.deepEqual([await idsLeft(), outcomes], [[1, 2], []]);
  assert.match(warn.mock.calls[0].arguments[0], /Users\.addDeclared: .* Measure the function that runs the batch/);
});
