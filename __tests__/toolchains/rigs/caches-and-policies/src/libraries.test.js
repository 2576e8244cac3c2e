import assert from 'node:assert/strict';
import { AsyncLocalStorage } from 'node:async_hooks';
import { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { GetObjectCommand, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import { error as svelteKitError, redirect as svelteKitRedirect } from '@sveltejs/kit';
import { Memoize, Policy, Retry } from 'babel-plugin-aspects/aspects';
import { wrap } from 'babel-plugin-aspects/runtime';
import { bulkhead, handleAll, retry, timeout } from 'cockatiel';
import got from 'got';
import got14 from 'got-14';
import { LRUCache } from 'lru-cache';
import { MongoClient } from 'mongodb';
import { createStaticHandler, redirect } from 'react-router';
import { startHttp, startMongo } from './servers.js';

/** Gives a check that the test has printed just these warnings of ours. */
function watchWarnings(t) {
  const { mock } = t.mock.method(console, 'warn', () => {});
  return (...patterns) => {
    const ours = mock.calls
      .map((call) => call.arguments.join())
      .filter((line) => line.includes('babel-plugin-aspects'));
    assert.equal(ours.length, patterns.length, ours.join('\n'));
    patterns.forEach((pattern, index) => assert.match(ours[index], pattern));
  };
}

test("cockatiel's bulkhead runs each tenant as itself", async () => {
  const tenant = new AsyncLocalStorage();
  class Reports {
    @Policy(bulkhead(1, 9))
    async build() {
      await sleep(1);
      return tenant.getStore();
    }
  }
  const tenants = ['north', 'south', 'west'];
  assert.deepEqual(await Promise.all(tenants.map((name) => tenant.run(name, () => new Reports().build()))), tenants);
});

test("a response's body can be read after cockatiel's timeout has let it through", async (t) => {
  let finish;
  const url = await startHttp(t, (_, response) => {
    response.write('first ');
    finish = () => response.end('last');
  });
  class Files {
    @Policy(timeout(120_000, 'aggressive'))
    open(signal) {
      return fetch(url, { signal });
    }
  }
  const response = await new Files().open();
  finish();
  assert.equal(await response.text(), 'first last');
});

test('a fetch that two callers share outlives the abort of the first', async (t) => {
  const first = new AbortController();
  const url = await startHttp(t, (_, response) => (first.signal.aborted ? response.end('row') : first.abort()));
  class Rows {
    @Memoize({ key: ({ id }) => id })
    async load(id, signal) {
      return (await fetch(`${url}/${id}`, { signal })).text();
    }
  }
  const rows = new Rows();
  const [one, two] = await Promise.allSettled([rows.load(1, first.signal), rows.load(1, new AbortController().signal)]);
  assert.deepEqual([one.reason.name, two.value], ['AbortError', 'row']);
});

async function startS3(t, handle) {
  const client = new S3Client({
    endpoint: await startHttp(t, handle),
    region: 'us-east-1',
    credentials: { accessKeyId: 'made-up', secretAccessKey: 'made-up' },
    defaultsMode: 'standard',
    forcePathStyle: true,
    maxAttempts: 1,
    requestChecksumCalculation: 'WHEN_REQUIRED',
  });
  t.after(() => client.destroy());
  return client;
}

test("Retry sends S3 a command's stream once, and its text three times", async (t) => {
  const expectWarnings = watchWarnings(t);
  const received = [];
  const client = await startS3(t, async (request, response) => {
    received.push(await text(request));
    response.writeHead(503).end();
  });
  const s3 = wrap(client, { aspects: [Retry({ delay: 0 })], contract: ['send'] });
  const put = (Body) => s3.send(new PutObjectCommand({ Bucket: 'files', Key: 'a', Body, ContentLength: 4 }));
  await assert.rejects(put(Readable.from([Buffer.from('data')])));
  await assert.rejects(put('text'));
  assert.deepEqual(received, ['data', 'text', 'text', 'text']);
  expectWarnings(/S3Client\.send: Retry made no second attempt.*stream/);
});

test("Memoize does not keep the stream in S3's answer", async (t) => {
  const expectWarnings = watchWarnings(t);
  const client = await startS3(t, (_, response) => response.end('data'));
  class Files {
    @Memoize()
    async get(Key) {
      return client.send(new GetObjectCommand({ Bucket: 'files', Key }));
    }
  }
  const files = new Files();
  const read = async () => (await files.get('a')).Body.transformToString();
  assert.deepEqual([await read(), await read()], ['data', 'data']);
  expectWarnings(/Files\.get: .*can be read only once/);
});

for (const [name, create] of [
  ['Retry', () => Retry({ delay: 0 })],
  ['Policy', () => Policy(retry(handleAll, { maxAttempts: 2 }))],
]) {
  test(`under ${name}, a React Router action that redirects runs once`, async () => {
    let runs = 0;
    class Route {
      @create()
      static async action() {
        runs++;
        throw redirect('/done');
      }
    }
    const handler = createStaticHandler([{ id: 'pay', path: '/pay', action: () => Route.action() }]);
    const response = await handler.query(new Request('http://localhost/pay', { method: 'POST' }));
    assert.deepEqual([response.status, response.headers.get('location'), runs], [302, '/done', 1]);
  });

  test(`under ${name}, SvelteKit's redirect ends an action, and its error does not`, async () => {
    class Actions {
      runs = 0;
      @create()
      async pay(end) {
        this.runs++;
        end();
      }
    }
    const [redirected, failed] = [new Actions(), new Actions()];
    await assert.rejects(
      redirected.pay(() => svelteKitRedirect(303, '/done')),
      ({ location }) => location === '/done',
    );
    await assert.rejects(failed.pay(() => svelteKitError(503, 'busy')));
    assert.deepEqual([redirected.runs, failed.runs], [1, 3]);
  });
}

for (const [version, request] of [
  [14, got14],
  [16, got],
]) {
  test(`Retry warns when the promise of got ${version} is used as .json(), and retries it when it is awaited`, async (t) => {
    const expectWarnings = watchWarnings(t);
    let requests = 0;
    const url = await startHttp(t, (_, response) => response.writeHead(++requests < 3 ? 503 : 200).end('{}'));
    class Api {
      @Retry({ delay: 0 })
      get() {
        return request(url, { retry: { limit: 0 } });
      }
    }
    await assert.rejects(new Api().get().json(), /503/);
    assert.equal(requests, 1);
    assert.equal((await new Api().get()).statusCode, 200);
    expectWarnings(/Api\.get: Retry .* no second attempt.*Call that method inside the member/);
  });
}

test('each caller gets a MongoDB cursor of its own', async (t) => {
  const expectWarnings = watchWarnings(t);
  const client = await MongoClient.connect(await startMongo(t), { serverSelectionTimeoutMS: 120_000 });
  try {
    const users = client.db('shop').collection('users');
    await users.insertOne({ _id: 1 });
    @Memoize()
    class Users {
      all() {
        return users.find();
      }
      async sorted() {
        return users.aggregate([{ $sort: { _id: 1 } }]);
      }
    }
    const service = new Users();
    const cursors = [service.all(), service.all(), ...(await Promise.all([service.sorted(), service.sorted()]))];
    for (const cursor of cursors) assert.deepEqual(await cursor.toArray(), [{ _id: 1 }]);
    expectWarnings(/Users\.all: .*a cursor/, /Users\.sorted: .*a cursor/);
  } finally {
    await client.close();
  }
});

test('an lru-cache lets a record expire by itself', { timeout: 120_000 }, async () => {
  const store = new LRUCache({ max: 9 });
  wrap(() => 1, { aspects: [Memoize({ store, ttl: 20 })] })();
  assert.equal(store.size, 1);
  while ([...store.keys()].length) await sleep(10);
});
