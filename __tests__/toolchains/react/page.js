const { findChromium, QUIET_CHROMIUM } = require('../support');

/** A page in Chromium that lasts as long as the test, and the lines that it prints or throws. */
async function openPage(t, app) {
  const { chromium } = require(app.at('node_modules/playwright-core'));
  const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_CHROMIUM });
  t.after(() => browser.close());
  const page = await browser.newPage();
  const lines = [];
  page.on('console', (message) => lines.push(message.text()));
  page.on('pageerror', (error) => lines.push(String(error)));
  return { page, lines };
}

module.exports = { openPage };
