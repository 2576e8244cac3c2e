import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { PGlite } from '@electric-sql/pglite';
import { SpanStatusCode } from '@opentelemetry/api';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import { Measure, Retry } from 'babel-plugin-aspects/aspects';
import { Trace } from 'babel-plugin-aspects/opentelemetry';
import { weave } from 'babel-plugin-aspects/runtime';
import Bluebird from 'bluebird';
import { integer, pgTable } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pglite';
import { execa } from 'execa';
import mongoose from 'mongoose';

const database = new PGlite();
after(() => database.close());
// Never connected, so each query is refused.
const User = mongoose.model(
  'User',
  new mongoose.Schema({}, { bufferCommands: false, autoCreate: false, autoIndex: false }),
);

const FAILING = {
  Drizzle: () =>
    drizzle(database)
      .select()
      .from(pgTable('missing', { id: integer('id') })),
  Mongoose: () => User.find(),
  execa: () => execa(process.execPath, ['--eval', 'process.exit(3)']),
  Bluebird: () => Bluebird.reject(new Error('failure')),
};

for (const [library, fail] of Object.entries(FAILING)) {
  test(`a failure of ${library} is retried, and is an error to Measure and Trace`, async () => {
    const exporter = new InMemorySpanExporter();
    const tracer = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }).getTracer('test');
    const outcomes: string[] = [];
    let attempts = 0;
    class Service {
      @Trace({ tracer })
      @Measure(({ outcome }) => void outcomes.push(outcome))
      @Retry({ delay: 0 })
      find() {
        attempts++;
        return fail();
      }
    }
    const expected = await fail().then(undefined, (error: Error) => error.name);
    await assert.rejects(async () => new Service().find(), { name: expected });
    assert.deepEqual([attempts, outcomes], [3, ['error']]);
    assert.deepEqual(
      exporter.getFinishedSpans().map(({ status }) => status.code),
      [SpanStatusCode.ERROR],
    );
  });
}

test("Bluebird's own chain goes on from a retried result", async () => {
  let attempts = 0;
  const load = weave([Retry({ delay: 0 })], (failures: number) =>
    ++attempts > failures ? Bluebird.resolve([1, 2]) : Bluebird.reject(new RangeError()),
  );
  assert.ok(load(0) instanceof Bluebird);
  assert.deepEqual(
    await load(2)
      .then((items) => items)
      .map((item) => item * 2),
    [2, 4],
  );
  assert.equal(
    await load(9)
      .catch(TypeError, () => 'type')
      .catch(RangeError, () => 'range'),
    'range',
  );
});

test("execa's subprocess keeps its streams", async () => {
  const run = weave([Measure(() => {})], () => execa(process.execPath, ['--print', '6 * 7']));
  const lines = [];
  for await (const line of run()) lines.push(line);
  assert.deepEqual([lines, (await run()).stdout], [['42'], '42']);
});

test('execa pipes from a watched subprocess, and into one that was returned inside an object', async () => {
  const Watch = Measure(() => {});
  const source = weave([Watch], () => execa(process.execPath, ['--print', '6 * 7']));
  const echo = () => execa(process.execPath, ['--eval', 'process.stdin.pipe(process.stdout)']);
  const boxed = weave([Watch], () => ({ subprocess: echo() }));
  assert.equal((await source().pipe(boxed().subprocess)).stdout, '42');

  // execa knows its subprocesses by identity, so it refuses the proxy.
  const bare = weave([Watch], () => echo())();
  await assert.rejects(source().pipe(bare), /must be .* an Execa subprocess/);
  bare.stdin.end();
  await bare;
});
