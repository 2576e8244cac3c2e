// What `Log` costs with its level on, beside the same two lines given to pino by hand. The two take turns in one
// process, and pino writes to a stream that keeps only the last lines.
const babel = require('@babel/core');
const { PRESET, runForJson, summarise, writeOutput } = require('./tools');

const PROGRAM = `
  const assert = require('node:assert/strict');
  const { Log } = require('babel-plugin-aspects/aspects');

  let [before, last] = ['', ''];
  const logger = require('pino')({}, { write: (line) => ([before, last] = [last, line]) });
  const order = {
    id: 'ord_10482',
    email: 'ada@example.com',
    placedAt: '2025-03-14T09:26:53.000Z',
    currency: 'EUR',
    address: { name: 'Ada Lovelace', street: '12 Market Street', city: 'London', postcode: 'N1 9GU', country: 'GB' },
    lines: [
      { sku: 'TEA-001', title: 'Green tea, 100 g', quantity: 2, price: 450 },
      { sku: 'CUP-014', title: 'Stoneware cup', quantity: 4, price: 1200 },
      { sku: 'POT-203', title: 'Teapot with a strainer', quantity: 1, price: 3900 },
    ],
  };
  const receiptFor = ({ id, lines }) => ({ id, total: lines.reduce((sum, line) => sum + line.quantity * line.price, 0) });

  class ByHand {
    place(order) {
      const started = performance.now();
      logger.info({ parameters: { order } }, 'Orders.place called');
      const returnValue = receiptFor(order);
      logger.info({ returnValue, duration: performance.now() - started }, 'Orders.place returned');
      return returnValue;
    }
  }
  class Orders { @Log({ logger }) place(order) { return receiptFor(order); } }

  function nanoseconds(service, count) {
    // Processor time, which leaves out what other programs take, and counts the collector's threads.
    const start = process.cpuUsage();
    for (let index = 0; index < count; index++) service.place(order);
    const { user, system } = process.cpuUsage(start);
    assert.deepEqual([JSON.parse(before).parameters, JSON.parse(last).returnValue], [{ order }, receiptFor(order)]);
    return ((user + system) * 1000) / count;
  }

  const [byHand, woven] = [new ByHand(), new Orders()];
  const rounds = Array.from({ length: 61 }, () => [nanoseconds(byHand, 2000), nanoseconds(woven, 500)]);
  // The first rounds warm up.
  console.log(JSON.stringify(rounds.slice(20)));`;

async function measure() {
  const { code } = babel.transformSync(PROGRAM, { configFile: false, presets: [PRESET] });
  const [byHand, woven] = summarise(runForJson(process.execPath, [writeOutput('log.js', code)]));
  const microseconds = ({ value }) => `${(value / 1000).toFixed(1)} µs`;
  return [
    '| Case | Against | By hand | Aspect | Ratio |',
    '| --- | --- | --: | --: | --: |',
    `| \`Log\`, given an order with an address and three lines | two pino calls | ${microseconds(byHand)} | ${microseconds(woven)} | ${woven.ratio.toFixed(2)}x |`,
  ].join('\n');
}

module.exports = { measure };

if (require.main === module) measure().then(console.log);
