const assert = require('node:assert/strict');
const { spawn } = require('node:child_process');
const { test } = require('node:test');
const { env } = require('../support');
const { openPage } = require('./page');

/** Each file, with the labels of its counters and a line that they log. */
const FILES = [
  ['by-name', ['name'], 'ByName(label)'],
  ['by-literal', ['literal'], 'ByLiteral(label)'],
  ['by-pointcut', ['pointcut', 'memo'], 'Memoized(label)'],
];

/** Gives the server's address. */
function startVite(t, app, compiler) {
  const args = ['node_modules/vite/bin/vite.js', '--config', 'vite.counters.config.mjs', '--host', '127.0.0.1'];
  const options = { cwd: app.folder, env: { ...env, REACT_COMPILER: compiler, NO_COLOR: '1' } };
  const vite = spawn(process.execPath, args, options);
  t.after(() => vite.kill());
  return new Promise((resolve, reject) => {
    let output = '';
    const read = (chunk) => {
      output += chunk;
      const [address] = /http:\/\/127\.0\.0\.1:\d+\//.exec(output) ?? [];
      if (address) resolve(address);
    };
    vite.stdout.on('data', read);
    vite.stderr.on('data', read);
    vite.on('exit', () => reject(new Error(`Vite has stopped.\n${output}`)));
  });
}

function testFastRefresh(app) {
  const sources = FILES.map(([name]) => `src/counters/${name}.tsx`).map((file) => [file, app.read(file)]);

  for (const compiler of ['off', 'on']) {
    test(`an edit under Vite's dev server keeps state and aspects, with React Compiler ${compiler}`, async (t) => {
      for (const [file, text] of sources) app.write(file, text);
      const address = await startVite(t, app, compiler);
      const { page, lines } = await openPage(t, app);
      page.setDefaultTimeout(180_000);
      const shows = (text) => page.getByText(text, { exact: true });
      const edit = (name, from, to) =>
        app.write(`src/counters/${name}.tsx`, app.read(`src/counters/${name}.tsx`).replaceAll(from, to));

      await page.goto(`${address}counters.html`, { waitUntil: 'networkidle' });
      await shows('name was 0').waitFor();
      lines.length = 0;
      for (const label of FILES.flatMap(([, labels]) => labels)) {
        await shows(`${label} was 0`).click();
        await shows(`${label} was 1`).waitFor();
      }
      // Only a compiled parent spares its child a render.
      const hint = compiler === 'on' ? [] : ['Hint()'];
      const literal = ['add()', 'ByLiteral(label)'];
      assert.deepEqual(lines, [
        'ByName(label)',
        'useCount(start)',
        ...literal,
        'ByPointcut(label)',
        ...hint,
        'increase()',
        'Memoized(label)',
      ]);

      for (const [name, labels, line] of FILES) {
        const served = await (await fetch(`${address}src/counters/${name}.tsx`)).text();
        assert.equal(/\$\[\d+\] !==/.test(served), compiler === 'on');
        lines.length = 0;
        edit(name, ' was ', ' is ');
        for (const label of labels) await shows(`${label} is 1`).waitFor();
        assert.ok(lines.includes(line), `${line} is not among ${lines}`);
      }

      // Fast Refresh has to see into a woven hook too, to know that the old state no longer fits.
      edit('by-name', 'const [count, setCount]', 'useState(7);\n  const [count, setCount]');
      await shows('name is 0').waitFor();
      await shows('literal is 1').waitFor();
      edit('by-literal', 'useState(0)', 'useState(5)');
      await shows('literal is 5').waitFor();
      await shows('memo is 1').waitFor();
    });
  }
}

module.exports = { testFastRefresh };
