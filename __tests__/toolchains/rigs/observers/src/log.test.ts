import assert from 'node:assert/strict';
import { test } from 'node:test';
import { QueryClient, QueryObserver } from '@tanstack/query-core';
import { Log } from 'babel-plugin-aspects/aspects';
import Fastify from 'fastify';
import { enableMapSet, produce } from 'immer';
import sql from 'sql-template-tag';
import { computed, reactive, ref, watchEffect } from 'vue';

const lines = [];
const write = (fields) => lines.push(fields);

@Log({ logger: { info: write, error: write } })
class Logged {
  give(value) {
    return value;
  }
  fetch(context, rows) {
    return rows;
  }
}

const service = new Logged();
const logged = (value) => (service.give(value), lines.at(-2).parameters.value);

function runsOfEffect(value, change) {
  let runs = 0;
  const stop = watchEffect(() => (runs++, service.give(value)), { flush: 'sync' });
  change(value);
  stop();
  return runs;
}

test('a Vue effect does not depend on the values that Log copies', () => {
  const state = reactive({ count: 0, user: { name: 'Ada' }, tags: ['a'] });
  const change = () => (state.count++, Object.assign(state.user, { name: 'Bo', age: 1 }), state.tags.push('b'));
  assert.equal(runsOfEffect(state, change), 1);
  assert.deepEqual(logged(state), { count: 1, user: { name: 'Bo', age: 1 }, tags: ['a', 'b'] });
  assert.equal(
    runsOfEffect(reactive([1]), (list) => list.push(2)),
    1,
  );
  assert.equal(
    runsOfEffect(reactive(new Map()), (map) => map.set(1, 2)),
    1,
  );
  assert.equal(
    runsOfEffect(ref(1), (count) => count.value++),
    1,
  );
  logged(computed(() => assert.fail('It was computed.')));
});

test("it does depend on the object's set of keys, since Vue tracks the only way to list them", () => {
  assert.equal(
    runsOfEffect(reactive({}), (state) => (state.added = 1)),
    2,
  );
});

test('a TanStack query whose function is logged is not cancelled when its observer leaves', async () => {
  const client = new QueryClient({ defaultOptions: { queries: { gcTime: Infinity } } });
  let answer;
  const rows = new Promise((resolve) => (answer = resolve));
  const queryFn = (context) => service.fetch(context, rows);
  new QueryObserver(client, { queryKey: ['rows'], queryFn }).subscribe(() => {})();
  const { context } = lines.at(-1).parameters;
  assert.deepEqual([context.queryKey, context.signal], [['rows'], '[Getter]']);
  answer('found');
  await new Promise(setImmediate);
  assert.equal(client.getQueryData(['rows']), 'found');
});

test('logging an immer draft makes no drafts of its parts', () => {
  enableMapSet();
  const base = { user: { name: 'Ada' }, tags: new Set([{}]), byId: new Map([[1, {}]]) };
  const next = produce(base, (draft) => {
    assert.deepEqual(logged(draft), { user: { name: 'Ada' }, tags: [{}], byId: { 1: {} } });
    assert.equal(Object.getOwnPropertyDescriptor(draft, 'user').value, base.user);
    draft.user.name = 'Bo';
    assert.deepEqual(logged([draft.user, draft.tags, draft.byId]), [{ name: 'Bo' }, '[DraftSet]', '[DraftMap]']);
  });
  assert.deepEqual([next.user.name, next.tags === base.tags, next.byId === base.byId], ['Bo', true, true]);
});

test("a tagged query's values are hidden", () => {
  assert.deepEqual(logged(sql`select ${'hunter2'}`), { values: '[redacted]', strings: ['select ', ''] });
});

test("Fastify's request and reply, which are all getters, are summarised", async () => {
  let copies;
  const app = Fastify().post('/login', (request, reply) => {
    copies = logged([request, reply.code(201)]).map(({ method, path, status }) => [method, path, status]);
    return 'ok';
  });
  await app.inject({ method: 'POST', url: '/login?hint=hunter2', payload: { word: 'hunter2' } });
  assert.deepEqual(copies, [
    ['POST', '/login', undefined],
    [undefined, undefined, 201],
  ]);
  assert.ok(!JSON.stringify(lines).includes('hunter2'));
});
