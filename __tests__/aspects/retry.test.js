const { EventEmitter, getEventListeners } = require('node:events');
const { Readable } = require('node:stream');
const { Retry } = require('babel-plugin-aspects/aspects');
const { defineAspect } = require('babel-plugin-aspects/runtime');
const { throwing, thrownBy, wait } = require('../support/aspects');
const { instance, watchWarnings } = require('../support/ready-made');

const expectWarnings = watchWarnings();
const busy = new Error('busy');

function failing(options, head = 'async m(a, b)') {
  const body = jest.fn(throwing(busy));
  return { a: instance(Retry(options), `${head} { return body() }`, { body }), body };
}

describe('delays', () => {
  async function delaysWith(options) {
    const times = [];
    const { a, body } = failing({ attempts: 5, ...options });
    body.mockImplementation(() => Promise.reject(Object.assign(busy, { after: times.push(Date.now()) * 7 })));
    jest.useFakeTimers({ now: 0 });
    const result = a.m().catch((error) => error);
    await jest.runAllTimersAsync();
    expect(await result).toBe(busy);
    return times.slice(1).map((time, index) => time - times[index]);
  }

  test.each([
    [{ maxDelay: 300 }, [100, 200, 300, 300]],
    [{ jitter: true }, [75, 150, 300, 600]],
    [{ jitter: 0.2, maxDelay: 400 }, [95, 190, 380, 380]],
    [{ delay: (error, attempt) => error.after + attempt, maxDelay: 30 }, [8, 16, 24, 30]],
    [{ delay: (_, attempt) => (attempt === 2 ? 5 : undefined) }, [100, 5, 400, 800]],
  ])('with %p are %p', async (options, delays) => {
    jest.spyOn(Math, 'random').mockReturnValue(0.25);
    expect(await delaysWith(options)).toEqual(delays);
  });

  test.each([
    [() => NaN, /"delay" of Retry must return milliseconds/],
    [throwing(new Error('typo')), /"delay" of Retry failed: "typo"/],
  ])('are the usual ones if their function fails', async (delay, warning) => {
    expect(await delaysWith({ delay })).toEqual([100, 200, 400, 800]);
    expectWarnings(warning);
  });
});

describe('callbacks', () => {
  test('onRetry hears of each failure but the last, and is waited for', async () => {
    const events = [];
    const onRetry = async (error, attempt, { parameters }) => {
      await wait(5);
      events.push([error, attempt, parameters.a]);
    };
    const { a, body } = failing({ delay: 0, onRetry });
    body.mockImplementation(() => (events.push('body'), Promise.reject(busy)));
    await expect(a.m(7)).rejects.toBe(busy);
    expect(events).toEqual(['body', [busy, 1, 7], 'body', [busy, 2, 7], 'body']);
  });

  const broken = new Error('broken');
  test.each([
    ['when', 'm()', throwing(broken), 1],
    ['when', 'async m()', throwing(broken), 1],
    ['when', 'async m()', () => Promise.reject(broken), 1],
    ['onRetry', 'm()', throwing(broken), 3],
    ['onRetry', 'async m()', () => Promise.reject(broken), 3],
    ['signal', 'async m()', throwing(broken), 3],
  ])('if %s fails for %s, the caller gets the real error', async (option, head, callback, attempts) => {
    const { a, body } = failing({ delay: 0, [option]: callback }, head);
    await expect((async () => a.m())()).rejects.toBe(busy);
    expect(body).toHaveBeenCalledTimes(attempts);
    expectWarnings(`A.m: "${option}" of Retry failed: "broken"`);
  });
});

describe('a signal', () => {
  test.each([
    ['a parameter', 'async m(stop)', (signal) => [signal]],
    ["a parameter's", 'async m(id, options)', (signal) => [1, { signal }]],
    ['in a pattern', 'async m({ signal })', (signal) => [{ signal }]],
    ['in a rest parameter', 'async m(...rest)', (signal) => [1, { signal }]],
    ['the second of two', 'async m(signal, other)', (signal) => [new AbortController().signal, signal]],
    ['what `signal` returns', 'async m()', () => [], { signal: ({ target }) => target.closing }],
  ])('that is %s ends a pause at once', async (_, head, argumentsWith, options = {}) => {
    const { a, body } = failing({ delay: 60_000, ...options }, head);
    const controller = new AbortController();
    a.closing = controller.signal;
    jest.useFakeTimers();
    const result = a.m(...argumentsWith(controller.signal));
    await jest.advanceTimersByTimeAsync(10);
    controller.abort('gone');
    await expect(result).rejects.toBe('gone');
    expect([body.mock.calls.length, jest.getTimerCount()]).toEqual([1, 0]);
  });

  test('that is already aborted allows the first attempt alone', () => {
    const { a, body } = failing({}, 'm(signal)');
    expect(thrownBy(() => a.m(AbortSignal.abort('gone')))).toBe('gone');
    expect(body).toHaveBeenCalledTimes(1);
  });

  test('ends the wait for a callback', async () => {
    const { a } = failing({ when: () => new Promise(() => {}) });
    await expect(a.m(AbortSignal.timeout(5))).rejects.toMatchObject({ name: 'TimeoutError' });
  });

  test('is left with no listener', async () => {
    const { signal } = new AbortController();
    await expect(failing({ delay: 0, onRetry: async () => {} }).a.m(signal)).rejects.toBe(busy);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });
});

describe('what may be spent', () => {
  test.each([
    ['a stream', () => Readable.from(['data'])],
    ['a web stream', () => new Blob(['data']).stream()],
    ['an iterator', () => ['data'].values()],
    ['an async generator', async function* () {}],
    ['a stream among options', () => ({ body: Readable.from(['data']) })],
    ['a stream in an instance', () => Object.assign(new (class Upload {})(), { body: Readable.from(['data']) })],
  ])('%s gets one attempt', async (_, make) => {
    const { a, body } = failing({ delay: 0 });
    await expect(a.m(make())).rejects.toBe(busy);
    expect(body).toHaveBeenCalledTimes(1);
    expectWarnings(/A\.m: Retry made no second attempt.*"when"/);
  });

  test('`when` may say otherwise', async () => {
    const { a, body } = failing({ delay: 0, when: () => true });
    await expect(a.m(Readable.from(['data']))).rejects.toBe(busy);
    expect(body).toHaveBeenCalledTimes(3);
  });

  test('collections, pages, clients and revoked proxies are not spent', async () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    const { a, body } = failing({ delay: 0 }, 'async m(...rest)');
    const client = Object.assign(new EventEmitter(), { stream: Readable.from([]) });
    await expect(a.m(new Set([1]), Buffer.alloc(1), { next() {} }, client, proxy)).rejects.toBe(busy);
    expect(body).toHaveBeenCalledTimes(3);
  });
});

test.each([1, 3])('attempt %i has at most four more frames below it', (attempts) => {
  const members = 'm() { throw new Error() }';
  const depthOf = (a) => {
    const frames = thrownBy(function caller() {
      a.m();
    }).stack.split('\n');
    return frames.findIndex((frame) => frame.includes('at caller'));
  };
  const plain = depthOf(instance(() => {}, members));
  const extra = depthOf(instance(Retry({ attempts }), members)) - plain;
  expect(extra).toBeGreaterThan(0);
  expect(extra).toBeLessThanOrEqual(4);
});

test.each([
  [{ jitter: 2 }, '"jitter" of Retry must be true, false or a number from 0 to 1'],
  [{ delay: '1s' }, '"delay" of Retry must be a number that is not negative, or a function'],
  [{ signal: new AbortController().signal }, '"signal" of Retry must be a function'],
])('%p is refused', (options, message) => {
  expect(() => Retry(options)).toThrow(message);
});

test.each(['post(...lines)', 'async post(...lines)'])('each attempt of %s gets every argument', async (head) => {
  const sent = [];
  const members = `${head} { if (sent.push(lines.splice(0, 2)) < 3) throw new Error('busy') }`;
  await instance(Retry({ delay: 0 }), members, { sent }).post('a', 'b', 'c');
  expect(sent).toEqual(Array(3).fill(['a', 'b']));
});

test.each([
  ['a 3xx Response', 1, () => Response.redirect('http://localhost/', 303)],
  ["SvelteKit's redirect", 1, () => ({ status: 303, location: '/' })],
  ['a 503 Response', 3, () => new Response(null, { status: 503 })],
  ["an HTTP client's error for a 302", 3, () => Object.assign(new Error('moved'), { status: 302, location: '/' })],
])('%s that is thrown gets %i attempts, and reaches error hooks', async (_, attempts, make) => {
  const thrown = make();
  const [body, onError] = [jest.fn(throwing(thrown)), jest.fn()];
  const scope = { body, Spy: defineAspect({ onError }) };
  await expect(instance(Retry({ delay: 0 }), '@Spy async m() { body() }', scope).m()).rejects.toBe(thrown);
  expect([body.mock.calls.length, onError.mock.calls.length]).toEqual([attempts, 1]);
});

test('a stream is found at any depth of plain data, and not inside a service', async () => {
  const { a, body } = failing({ delay: 0 });
  const service = Object.assign(new (class Service {})(), { log: Readable.from([]) });
  const cyclic = { context: { service } };
  cyclic.self = cyclic;
  await expect(a.m(cyclic)).rejects.toBe(busy);
  expect(body).toHaveBeenCalledTimes(3);
  await expect(a.m({ parts: [{ file: { body: Readable.from(['data']) } }] })).rejects.toBe(busy);
  expect(body).toHaveBeenCalledTimes(4);
  expectWarnings(/A\.m: Retry made no second attempt/);
});

test('a lazy result that is used without being awaited is a warning', () => {
  const request = { then() {}, json: () => 'parsed' };
  expect(instance(Retry(), 'm() { return request }', { request }).m().json()).toBe('parsed');
  expectWarnings(/A\.m: Retry can make no second attempt.*Call that method inside the member/);
});
