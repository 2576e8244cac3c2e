const assert = require('node:assert/strict');
const { once } = require('node:events');
const fs = require('node:fs');
const http = require('node:http');
const { test } = require('node:test');
const { testFastRefresh } = require('./react/fast-refresh');
const { testHooksLinter } = require('./react/hooks-linter');
const { openPage } = require('./react/page');
const { testShaking } = require('./react/shaking');
const { installRig } = require('./support');

const app = installRig('react');

async function serve(folder) {
  const server = http.createServer(({ url }, response) => {
    const file = app.at(`${folder}${url === '/' ? '/index.html' : url}`);
    if (!fs.existsSync(file)) return void response.writeHead(404).end();
    const type = file.endsWith('.js') ? 'text/javascript' : 'text/html';
    response.writeHead(200, { 'content-type': type, 'content-security-policy': "default-src 'self'; img-src data:" });
    response.end(fs.readFileSync(file));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return server;
}

for (const bundler of ['webpack', 'vite']) {
  test(`a minified ${bundler} build runs in Chromium with no unsafe-eval`, async (t) => {
    app.run('npm', 'run', `build:${bundler}`);
    if (bundler === 'webpack')
      app.write('dist/webpack/index.html', app.read('index.html').replace('src/main.tsx', 'main.js'));
    const script = /src="(.*?)"/.exec(app.read(`dist/${bundler}/index.html`))[1];
    assert.doesNotMatch(app.read(`dist/${bundler}${script}`), /\(quantity\)|_addSite/);

    const server = await serve(`dist/${bundler}`);
    t.after(() => server.close());
    const { page, lines } = await openPage(t, app);

    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    for (const label of ['Add two', 'Add nine', 'Gift wrap: no'])
      await page.getByText(label).click({ timeout: 10_000 });
    await page.getByText('Gift wrap: yes').waitFor();

    assert.equal(await page.locator('output').textContent(), '24');
    const added = ['Shop.handleAdd(quantity)', 'Cart.add(quantity)'];
    const rendered = ['GiftWrap(label)', 'useToggle(initial)'];
    assert.deepEqual(lines, [
      'looking up book',
      ...rendered,
      ...added,
      'items: 2',
      'added: true',
      ...added,
      'added: false',
      ...rendered,
    ]);
  });
}

// In files of their own, but run from here, so that the example is installed once.
testFastRefresh(app);
testHooksLinter(app);
testShaking(app);
