import 'reflect-metadata';
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, beforeEach, test } from 'node:test';
import { HttpService } from '@nestjs/axios';
import { context, SpanStatusCode, trace } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { BasicTracerProvider, InMemorySpanExporter, SimpleSpanProcessor } from '@opentelemetry/sdk-trace-base';
import axios from 'axios';
import { Log, Retry } from 'babel-plugin-aspects/aspects';
import { Trace } from 'babel-plugin-aspects/opentelemetry';
import { eachSubscription } from 'babel-plugin-aspects/rxjs';
import { lastValueFrom, map, Observable, take, toArray } from 'rxjs';
import rxjs6 from 'rxjs6';

const exporter = new InMemorySpanExporter();
context.setGlobalContextManager(new AsyncLocalStorageContextManager());
trace.setGlobalTracerProvider(new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }));

let requests, lines;
beforeEach(() => ((requests = 0), (lines = []), exporter.reset()));

// It fails twice and then recovers. It never answers /slow.
const server = createServer((request, response) => {
  if (request.url !== '/slow') response.writeHead(++requests < 3 ? 500 : 200).end('1.1');
});
await once(server.listen(0, '127.0.0.1'), 'listening');
after(() => server.close().closeAllConnections());

const http = new HttpService(axios.create({ baseURL: `http://127.0.0.1:${server.address().port}`, proxy: false }));
const write = (fields, message) => lines.push({ ...fields, message });
const Logged = Log({ logger: { info: write, error: write } });

async function until(isDone) {
  while (!isDone()) await new Promise(setImmediate);
}

const spans = () => exporter.getFinishedSpans().map(({ name, status }) => [name, status.code === SpanStatusCode.ERROR]);

class Rates {
  @eachSubscription([Trace(), Logged, Retry({ delay: 1 }), Trace({ name: 'attempt' })])
  get(path: string): Observable<number> {
    return http.get(path).pipe(map(({ data }) => data));
  }

  @eachSubscription([Trace(), Retry({ delay: 3_600_000 }), Trace({ name: 'attempt' })])
  patiently(): Observable<unknown> {
    return http.get('/');
  }

  @Logged
  alone(): Observable<unknown> {
    return http.get('/');
  }
}

test("Nest's HttpService is retried until the server recovers, inside one span", async () => {
  const rate = new Rates().get('/');
  assert.deepEqual(lines, []);
  assert.equal(await lastValueFrom(rate), 1.1);
  assert.deepEqual(spans(), [
    ['attempt', true],
    ['attempt', true],
    ['attempt', false],
    ['Rates.get', false],
  ]);
  const [first, second, third, whole] = exporter.getFinishedSpans();
  for (const attempt of [first, second, third])
    assert.equal(attempt.parentSpanContext.spanId, whole.spanContext().spanId);
  assert.deepEqual(
    lines.map(({ message }) => message),
    ['Rates.get called', 'Rates.get returned'],
  );
});

test('a server that goes on failing is logged as a failure', async () => {
  requests = -9;
  await assert.rejects(lastValueFrom(new Rates().get('/')), /status code 500/);
  assert.deepEqual(
    [lines[1].message, lines[1].error.status, spans().at(-1)],
    ['Rates.get threw', 500, ['Rates.get', true]],
  );
});

test("unsubscribing during Retry's delay ends the call as a success", async () => {
  const subscription = new Rates().patiently().subscribe();
  await until(() => spans().length === 1);
  subscription.unsubscribe();
  await until(() => spans().length === 2);
  assert.deepEqual(
    [requests, spans()],
    [
      1,
      [
        ['attempt', true],
        ['Rates.patiently', false],
      ],
    ],
  );
});

test('unsubscribing cancels the request', async () => {
  const subscription = new Rates().get('/slow').subscribe();
  const [, response] = await once(server, 'request');
  subscription.unsubscribe();
  await once(response, 'close');
  assert.equal(lines[1].returnValue, 'unsubscribed');
});

test('Log alone prints a summary, and names eachSubscription', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  await assert.rejects(lastValueFrom(new Rates().alone()), /500/);
  assert.equal(lines[1].returnValue, '[Observable]');
  assert.match(warn.mock.calls[0].arguments[0], /Rates\.alone: .*eachSubscription/);
});

test("a body may return an Observable of RxJS 6, and the caller gets one of the app's RxJS", async () => {
  const subject = new rxjs6.BehaviorSubject(1);
  class Old {
    @eachSubscription([Logged])
    values(source) {
      return source;
    }
  }
  const values = new Old().values(subject);
  assert.ok(values instanceof Observable);
  const taken = lastValueFrom(values.pipe(take(2), toArray()));
  subject.next(2);
  assert.deepEqual([await taken, subject.observers.length], [[1, 2], 0]);
  await assert.rejects(lastValueFrom(new Old().values(rxjs6.throwError(new Error('old')))), /old/);
});
