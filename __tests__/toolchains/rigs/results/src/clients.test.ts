import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Retry } from 'babel-plugin-aspects/aspects';
import { wrap } from 'babel-plugin-aspects/runtime';
import ky, { HTTPError } from 'ky';
import OpenAI, { NotFoundError } from 'openai';
import { aMoment, serve, watchers } from './support.js';

const url = await serve((request, response) => {
  response.writeHead(request.url!.includes('missing') ? 404 : 200, { 'content-type': 'application/json' });
  response.end(JSON.stringify({ object: 'list', data: [{ id: 'small' }, { id: 'large' }] }));
});
const ai = new OpenAI({ apiKey: 'none', baseURL: url, maxRetries: 0 });

for (const { title, Watch, outcomes } of watchers()) {
  class Api {
    @Watch get(path: string) {
      return ky.get(`${url}/${path}`);
    }
    @Watch list() {
      return ai.models.list();
    }
    @Watch retrieve(id: string) {
      return ai.models.retrieve(id);
    }
  }
  class Retrying extends Api {
    @Watch @Retry({ attempts: 1 }) override list() {
      return ai.models.list();
    }
  }

  test(`${title}: a failure caught through ky's json() is handled`, async () => {
    outcomes.length = 0;
    await assert.rejects(new Api().get('missing').json(), HTTPError);
    await aMoment();
    assert.equal((await new Api().get('found').json<{ object: string }>()).object, 'list');
    assert.equal((await new Api().get('found')).status, 200);
    assert.deepEqual(outcomes, ['error', 'success', 'success']);
  });

  const forms = { woven: new Api(), retried: new Retrying(), wrapped: wrap(ai.models, { aspects: [Watch] }) };
  for (const [form, models] of Object.entries(forms)) {
    test(`${title}: OpenAI's promises keep all their routes, ${form}`, async () => {
      outcomes.length = 0;
      const ids = [];
      for await (const { id } of models.list()) ids.push(id);
      assert.deepEqual(ids, ['small', 'large']);
      assert.equal((await models.list().withResponse()).response.status, 200);
      const page = models.list();
      assert.ok(page instanceof ai.models.list().constructor);
      assert.equal((await page).data.length, 2);
      await assert.rejects(async () => models.retrieve('missing'), NotFoundError);
      assert.deepEqual(outcomes, ['success', 'success', 'success', 'error']);
      await assert.rejects(models.retrieve('missing').withResponse(), NotFoundError);
      await aMoment();
    });
  }
}

test("Retry sends nothing more once the caller has had the failure through ky's json()", async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  let posts = 0;
  const failing = await serve((_, response) => response.writeHead(++posts < 3 ? 500 : 200).end('{}'));
  const [{ Watch }] = watchers();
  class Payments {
    @Watch @Retry({ delay: 0 }) pay() {
      return ky.post(failing);
    }
  }
  await assert.rejects(new Payments().pay().json(), HTTPError);
  await aMoment();
  assert.equal(posts, 1);
  assert.match(warn.mock.calls[0].arguments[0], /Payments\.pay: Retry made no second attempt.*inside the member/);
  assert.deepEqual([(await new Payments().pay()).status, posts], [200, 3]);
});
