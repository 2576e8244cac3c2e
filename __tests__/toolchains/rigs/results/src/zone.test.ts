import assert from 'node:assert/strict';
import { test } from 'node:test';
import { defineAspect } from 'babel-plugin-aspects/runtime';
import 'zone.js';
import { watchers } from './support.js';

declare const Zone: { current: { name: string; fork(options: object): { run<Result>(work: () => Result): Result } } };

const failure = new Error('failure');
const rejected = () => Promise.reject(failure).finally(() => {});

test('the global Promise is that of zone.js', () => assert.equal(Promise.name, 'ZoneAwarePromise'));

for (const { title, Watch, outcomes } of watchers()) {
  class Service {
    @Watch get(make: () => unknown) {
      return make();
    }
  }

  test(`${title} keeps the outcome of finally(), and of a native promise`, async () => {
    await assert.rejects(
      async () => new Service().get(rejected),
      (error) => error === failure,
    );
    assert.equal(await new Service().get(() => Promise.resolve(1).finally(() => {})), 1);
    assert.equal(await new Service().get(async () => 2), 2);
    assert.deepEqual(outcomes, ['error', 'success', 'success']);
  });
}

test('an error hook can swallow, also for a caller in a chain of zone.js, and runs in the zone of the call', async () => {
  const zones: string[] = [];
  const Fallback = defineAspect({
    onError(call) {
      zones.push(Zone.current.name);
      call.returnValue = 'fallback';
      return false;
    },
  });
  class Service {
    @Fallback get() {
      return rejected();
    }
  }
  const result = Zone.current.fork({ name: 'request' }).run(() => new Service().get());
  assert.equal(await result, 'fallback');
  assert.equal(await Promise.resolve().then(() => result), 'fallback');
  assert.deepEqual(zones, ['request']);
});
