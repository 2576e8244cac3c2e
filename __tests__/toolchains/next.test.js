const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { once } = require('node:events');
const fs = require('node:fs');
const { after, before, describe, test } = require('node:test');
const { setTimeout: wait } = require('node:timers/promises');
const { env, findChromium, installRig, QUIET_CHROMIUM } = require('./support');

env.NEXT_TELEMETRY_DISABLED = '1';
const app = installRig('next');
const { chromium } = require(app.at('node_modules/playwright-core'));
const NEXT = app.at('node_modules/next/dist/bin/next');

/** The lines of `report`, among all that was printed. */
const reportsIn = (output) => Array.from(output.matchAll(/^\[shop\] (.*)\n/gm), ([, line]) => line);
const failuresAmong = (lines) => lines.filter((line) => /^(swallowed|retry|uncaught)| (threw|error)$/.test(line));

async function startServer() {
  const child = spawn(process.execPath, [NEXT, 'start', '--hostname=127.0.0.1', '--port=0'], { cwd: app.folder, env });
  const exited = once(child, 'exit');
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));

  async function until(isDone) {
    const deadline = Date.now() + 60_000;
    while (!isDone()) {
      if (Date.now() > deadline || child.exitCode !== null) throw new Error(`The server printed only:\n${output}`);
      await wait(10);
    }
  }

  await until(() => output.includes('Ready')).catch((error) => {
    child.kill();
    throw error;
  });
  const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(output);
  return {
    url,
    stop: () => child.kill() && exited,
    /** What was reported since the last time. A response may overtake its lines, so this has the server mark their end. */
    async takeReports() {
      await fetch(`${url}/mark`, { method: 'POST' });
      await until(() => output.includes('[shop] mark\n'));
      const lines = reportsIn(output);
      output = '';
      return lines.filter((line) => line !== 'mark');
    },
  };
}

const observed = (name, ending) => [`log: ${name} called`, ...ending(name)];
const returned = (name) => [`measure: ${name} success`, `log: ${name} returned`, `trace: ${name} ok`];
const interrupted = (name) => [`measure: ${name} success`, `log: ${name} was interrupted`, `trace: ${name} ok`];
const failed = (name) => [
  'retry',
  `measure: ${name} error`,
  `log: ${name} threw`,
  `trace: ${name} error`,
  'swallowed: Error: The catalog is offline.',
];

const SPELLINGS = [
  ...['unedited', 'declared', 'arrow', 'literal', 'listed', 'byDefault'],
  ...['inlineDeclared', 'inlineLiteral', 'mentioned', 'property'],
  ...['nestedDeclared', 'nestedLiteral', 'nestedByPointcut', 'bound'],
];

test('all that Next throws to steer is control flow', () => {
  const load = (name) => require(app.at(`node_modules/${name}`));
  const { isControlFlow } = load('babel-plugin-aspects/runtime');
  const navigation = load('next/navigation');
  const { DynamicServerError } = load('next/dist/client/components/hooks-server-context');
  const { BailoutToCSRError } = load('next/dist/shared/lib/lazy-dynamic/bailout-to-csr');
  // What `experimental.authInterrupts` sets.
  process.env.__NEXT_EXPERIMENTAL_AUTH_INTERRUPTS = '1';

  for (const name of ['redirect', 'permanentRedirect', 'notFound', 'forbidden', 'unauthorized'])
    assert.throws(() => navigation[name]('/'), isControlFlow);
  for (const Thrown of [DynamicServerError, BailoutToCSRError]) assert.ok(isControlFlow(new Thrown('cookies')));
});

// A webpack build takes several times as long, so it is asked for: NEXT_BUNDLERS=turbopack,webpack.
for (const bundler of (process.env.NEXT_BUNDLERS ?? 'turbopack').split(',')) {
  describe(`a ${bundler} build`, () => {
    let built, server, browser;
    before(async () => {
      built = app.run(process.execPath, NEXT, 'build', `--${bundler}`);
      server = await startServer();
      browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_CHROMIUM });
    });
    after(() => Promise.all([browser?.close(), server?.stop()]));

    /** A new visitor. `lines` gathers the browser's reports and its uncaught errors. */
    async function visit(t, { user, ...options } = {}) {
      const context = await browser.newContext({ baseURL: server.url, ...options });
      t.after(() => context.close());
      if (user) await context.addCookies([{ name: 'user', value: user, url: server.url }]);
      const page = await context.newPage();
      const lines = [];
      page.on('console', (message) => lines.push(...reportsIn(`${message.text()}\n`)));
      page.on('pageerror', (error) => lines.push(`uncaught: ${error}`));
      await server.takeReports();
      return { page, lines };
    }

    async function open(page, path) {
      await page.goto(path);
      // React marks the elements that it has hydrated.
      await page.waitForFunction(`Object.keys(document.querySelector('button') ?? {}).length`);
    }

    async function submit(page, name) {
      const answered = page.waitForResponse((response) => response.request().method() === 'POST');
      await page.getByRole('button', { name, exact: true }).click();
      return (await answered).request();
    }

    // These come first, so that the server has run no component when it is asked for an action.
    for (const javaScriptEnabled of [true, false]) {
      const go = (page) => (javaScriptEnabled ? open(page, '/spellings') : page.goto('/spellings'));
      const route = javaScriptEnabled ? 'called by React' : 'posted by a plain form';

      test(`a guard refuses every spelling of an action, ${route}`, async (t) => {
        const { page } = await visit(t, { javaScriptEnabled });
        for (const name of SPELLINGS) {
          await go(page);
          const request = await submit(page, name);
          assert.equal('next-action' in request.headers(), javaScriptEnabled);
          await page.waitForURL('/sign-in');
          assert.deepEqual(await server.takeReports(), [`guard: ${name} for nobody`]);
        }
      });

      test(`every spelling of an action runs once, inside around, ${route}`, async (t) => {
        const { page } = await visit(t, { javaScriptEnabled, user: 'ada' });
        for (const name of SPELLINGS) {
          await go(page);
          await submit(page, name);
          assert.deepEqual(await server.takeReports(), [`guard: ${name} for ada`, `ran: ${name} stamped`]);
        }
      });
    }

    test('a guard covers every spelling of an action that the server calls itself', async () => {
      const names = SPELLINGS.slice(0, SPELLINGS.indexOf('nestedDeclared'));
      for (const name of names) {
        const call = (headers) =>
          fetch(`${server.url}/spellings/call`, { method: 'POST', body: name, headers, redirect: 'manual' });
        assert.equal((await call({})).headers.get('location'), '/sign-in');
        assert.equal((await call({ cookie: 'user=ada' })).status, 204);
        assert.deepEqual(
          (await server.takeReports()).filter((line) => /^(guard|ran):/.test(line)),
          [`guard: ${name} for nobody`, `guard: ${name} for ada`, `ran: ${name} stamped`],
        );
      }
    });

    test('a guard on actions stays out of the browser', () => {
      const files = fs.readdirSync(app.at('.next/static'), { recursive: true }).filter((name) => name.endsWith('.js'));
      const scripts = files.map((name) => app.read(`.next/static/${name}`)).join('');
      assert.deepEqual([scripts.includes('OrElse'), scripts.includes('SignedIn')], [true, false]);
    });

    for (const [id, status, location, ending] of [
      ['tea', 200, null, returned],
      ['chai', 307, '/api/products/tea', interrupted],
      ['coffee', 404, null, interrupted],
      ['broken', 503, null, failed],
    ]) {
      test(`a route handler that swallows errors answers ${status}`, async () => {
        await server.takeReports();
        const response = await fetch(`${server.url}/api/products/${id}`, { redirect: 'manual' });
        assert.deepEqual([response.status, response.headers.get('location')], [status, location]);
        assert.deepEqual(await server.takeReports(), observed('GET', ending));
      });
    }

    for (const [id, heading, ending] of [
      ['chai', 'Green tea', interrupted],
      ['coffee', 'No such product', interrupted],
      ['broken', 'Try again later', failed],
    ]) {
      test(`a page that swallows errors shows "${heading}"`, async (t) => {
        const { page } = await visit(t);
        await page.goto(`/products/${id}`);
        await page.getByRole('heading', { name: heading }).waitFor();
        // Next may render a page more than once for a request.
        assert.deepEqual([...new Set(await server.takeReports())], observed('ProductPage', ending));
      });
    }

    for (const [id, text, ending] of [
      ['tea', 'Thank you', (name) => ['ordered: Green tea', ...interrupted(name)]],
      ['coffee', 'No such product', interrupted],
      ['broken', 'Try again later', failed],
    ]) {
      test(`an action that swallows errors, in a form that does too, leads to "${text}"`, async (t) => {
        const { page, lines } = await visit(t, { user: 'ada' });
        await open(page, '/');
        await page.getByLabel('Product').fill(id);
        await submit(page, 'Order');
        await page.locator('h1, output').getByText(text).waitFor();
        assert.deepEqual(await server.takeReports(), ['guard: order for ada', ...observed('order', ending)]);
        assert.deepEqual(lines, []);
      });
    }

    test('leaving prerendering is no failure', () => {
      const lines = reportsIn(built);
      for (const name of ['GET', 'countStock', 'Stock', 'Delivery', 'Search', 'Width'])
        assert.ok(lines.includes(`log: ${name} was interrupted`), name);
      assert.deepEqual(failuresAmong(lines), []);
    });

    test('suspending and redirecting are no failure, on the server or in the browser', async (t) => {
      const { page, lines } = await visit(t, { viewport: { width: 800, height: 600 } });
      await open(page, '/suspense?q=tea');
      await page.getByText('Show reviews').click();
      for (const text of ['7 in stock', '7 ready to ship', 'Looking for tea', '800 pixels wide', 'Five stars'])
        await page.getByText(text).waitFor();
      await page.getByText('Leave').click();
      await page.getByRole('heading', { name: 'Thank you' }).waitFor();

      const served = await server.takeReports();
      assert.ok(served.includes('log: Stock was interrupted'));
      for (const name of ['Reviews', 'Leave']) assert.ok(lines.includes(`log: ${name} was interrupted`), name);
      assert.deepEqual(failuresAmong([...served, ...lines]), []);
    });

    test('aspects run inside "use cache", and proceed does not go through it', async () => {
      const names = ['fileDeclared', 'fileLiteral', 'declared', 'literal', 'nested'];
      await server.takeReports();
      for (const [key, isMiss] of [
        ['a', true],
        ['a', false],
        ['b', true],
      ]) {
        const answers = await (await fetch(`${server.url}/api/cached?key=${key}`)).json();
        assert.deepEqual(answers, Array(names.length).fill(`${key}+${key}`));
        const arounds = (await server.takeReports()).filter((line) => line.startsWith('around:'));
        assert.deepEqual(arounds, isMiss ? names.map((name) => `around: ${name}`) : []);
      }
    });
  });
}
