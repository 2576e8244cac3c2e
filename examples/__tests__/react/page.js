const { findChromium } = require('../support');

const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** A page in Chromium that lasts as long as the test, and the lines that it prints or throws. */
async function openPage(t, app) {
  const { chromium } = require(app.at('node_modules/playwright-core'));
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const lines = [];
  page.on('console', (message) => lines.push(message.text()));
  page.on('pageerror', (error) => lines.push(String(error)));
  return { page, lines };
}

module.exports = { openPage };
