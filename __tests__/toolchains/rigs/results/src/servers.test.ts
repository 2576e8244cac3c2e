import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Log, Measure } from 'babel-plugin-aspects/aspects';
import Fastify, { type FastifyReply } from 'fastify';
import { Hono } from 'hono';
import { hc } from 'hono/client';

const OBSERVERS = {
  Measure: (ended: string[]) => Measure(({ name }) => void ended.push(name)),
  Log(ended: string[]) {
    const note = (_: object, message: string) => void (message.endsWith('called') || ended.push(message.split(' ')[0]));
    return Log({ logger: { info: note, error: note } });
  },
};

for (const [title, make] of Object.entries(OBSERVERS)) {
  test(`${title} ends a Fastify handler that returns its reply`, async (t) => {
    const ended: string[] = [];
    const Watch = make(ended);
    class Routes {
      @Watch plain(_: unknown, reply: FastifyReply) {
        return reply.send('plain');
      }
      @Watch async awaited(_: unknown, reply: FastifyReply) {
        return reply.send('awaited');
      }
      @Watch app() {
        return Fastify();
      }
    }
    const routes = new Routes();
    const app = routes.app().get('/plain', routes.plain).get('/awaited', routes.awaited);
    t.after(() => app.close());
    const url = await app.listen({ host: '127.0.0.1', port: 0 });
    for (const name of ['plain', 'awaited']) assert.equal(await (await fetch(`${url}/${name}`)).text(), name);
    assert.deepEqual(ended, ['Routes.app', 'Routes.plain', 'Routes.awaited']);
  });

  test(`${title} takes hono's client for a plain result`, async () => {
    const ended: string[] = [];
    const Watch = make(ended);
    const app = new Hono().get('/users/:id', (context) => context.json({ id: context.req.param('id') }));
    const made = hc<typeof app>('http://localhost', { fetch: app.request });
    class Api {
      @Watch client() {
        return made;
      }
      @Watch users(client: typeof made) {
        return client.users;
      }
    }
    const client = new Api().client();
    const users = new Api().users(client);
    assert.deepEqual([client === made, ended], [true, ['Api.client', 'Api.users']]);
    assert.deepEqual(await (await users[':id'].$get({ param: { id: '7' } })).json(), { id: '7' });
  });
}
