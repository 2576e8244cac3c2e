// What each ready-made aspect costs beside the same job done by hand. Each case has a process of its own, in which
// the two take turns.
const path = require('node:path');
const babel = require('@babel/core');
const { PRESET, runForJson, summarise, writeOutput } = require('./tools');

const ROUNDS = 61;
/** The project's own. Among this folder's packages is a far older one, which Babel uses. */
const LRU_CACHE = require.resolve('lru-cache', { paths: [path.join(__dirname, '..')] });

const memoize = (entries) => ({
  title: `\`Memoize\`, a hit among ${entries.toLocaleString('en')} entries`,
  against: 'lru-cache by hand',
  // Every entry is there, and eight of them are asked for, so that the processor's own cache is not what is measured.
  source: `
    const { Memoize } = require('babel-plugin-aspects/aspects');
    const { LRUCache } = require(${JSON.stringify(LRU_CACHE)});
    let misses = 0;
    class ByHand {
      cache = new LRUCache({ max: ${entries} });
      m(amount) {
        let result = this.cache.get(amount);
        if (result === undefined) this.cache.set(amount, (result = (misses++, amount + 1)));
        return result;
      }
    }
    class Woven { @Memoize({ max: ${entries} }) m(amount) { misses++; return amount + 1; } }
    const prepare = (service) => { for (let amount = 0; amount < ${entries}; amount++) service.m(amount); };
    const didItsJob = () => misses === ${entries * 2};`,
});

const trace = (isAsync) => ({
  title: `\`Trace\`, no SDK, ${isAsync ? 'async' : 'sync'}`,
  against: '`startActiveSpan` by hand',
  isAsync,
  source: `
    const { SpanStatusCode, trace } = require('@opentelemetry/api');
    const { Trace } = require('babel-plugin-aspects/opentelemetry');
    const tracer = trace.getTracer('bench');
    class ByHand {
      m(amount) {
        return tracer.startActiveSpan('ByHand.m', ${isAsync ? 'async' : ''} (span) => {
          try {
            return amount + 1;
          } catch (error) {
            span.recordException(error);
            span.setStatus({ code: SpanStatusCode.ERROR });
            throw error;
          } finally {
            span.end();
          }
        });
      }
    }
    class Woven { @Trace() ${isAsync ? 'async' : ''} m(amount) { return amount + 1; } }
    function didItsJob(woven) {
      let ended = 0;
      trace.setGlobalTracerProvider({ getTracer: () => ({ startSpan: () => ({ end: () => ended++ }) }) });
      return Promise.resolve(woven.m(0)).then(() => ended === 1);
    }`,
});

const retry = {
  title: '`Retry`, no failure, async',
  against: 'a retry function',
  isAsync: true,
  source: `
    const { Retry } = require('babel-plugin-aspects/aspects');
    let failures = 0;
    async function retry(action) {
      for (let attempt = 1; ; attempt++) {
        try {
          return await action();
        } catch (error) {
          if (attempt === 3) throw error;
          await new Promise((resolve) => setTimeout(resolve, 100 * 2 ** (attempt - 1)));
        }
      }
    }
    class ByHand { m(amount) { return retry(async () => { if (failures && failures--) throw 0; return amount + 1; }); } }
    class Woven { @Retry() async m(amount) { if (failures && failures--) throw 0; return amount + 1; } }
    const didItsJob = async (woven) => ((failures = 1), (await woven.m(0)) === 1);`,
};

const log = {
  title: '`Log`, with its level off',
  against: 'two pino calls',
  source: `
    const { Log } = require('babel-plugin-aspects/aspects');
    let lines = 0;
    const logger = require('pino')({ level: 'warn' }, { write: () => lines++ });
    class ByHand {
      m(amount) {
        logger.info({ parameters: { amount } }, 'ByHand.m called');
        const returnValue = amount + 1;
        logger.info({ returnValue }, 'ByHand.m returned');
        return returnValue;
      }
    }
    class Woven { @Log({ logger }) m(amount) { return amount + 1; } }
    const didItsJob = (woven) => ((logger.level = 'info'), woven.m(0), lines === 2);`,
};

const CASES = [memoize(100), memoize(100_000), retry, trace(false), trace(true), log];

/** A function for each candidate, so that V8 learns about each call site apart. */
const loop = (name, isAsync) => `
  async function ${name}(service, count) {
    let sum = 0;
    for (let index = 0; index < count; index++) sum += ${isAsync ? 'await' : ''} service.m(index & 7);
    return sum;
  }`;

const program = ({ source, isAsync }) => `
  ${source}
  ${loop('runByHand', isAsync)}
  ${loop('runWoven', isAsync)}

  async function nanoseconds({ run, service, count }) {
    // Processor time, which leaves out what other programs take, and counts the collector's threads.
    const before = process.cpuUsage();
    const sum = await run(service, count);
    const { user, system } = process.cpuUsage(before);
    if (sum !== count * 4.5) throw new Error('The results are wrong.');
    return ((user + system) * 1000) / count;
  }

  (async () => {
    const candidates = [{ run: runByHand, service: new ByHand() }, { run: runWoven, service: new Woven() }];
    for (const candidate of candidates) {
      if (typeof prepare === 'function') prepare(candidate.service);
      candidate.count = 8;
      // Warms up, and finds how many calls take a few milliseconds.
      for (let round = 0; round < 80; round++) {
        if ((await nanoseconds(candidate)) * candidate.count < 4e6) candidate.count *= 2;
      }
    }
    const rounds = [];
    while (rounds.length < ${ROUNDS}) rounds.push([await nanoseconds(candidates[0]), await nanoseconds(candidates[1])]);
    if (!(await didItsJob(candidates[1].service))) throw new Error('The aspect did not do its job.');
    console.log(JSON.stringify(rounds));
  })();`;

async function measure() {
  const rows = CASES.map((kase, index) => {
    const { code } = babel.transformSync(program(kase), { configFile: false, presets: [PRESET] });
    const [byHand, woven] = summarise(runForJson(process.execPath, [writeOutput(`ready-made-${index}.js`, code)]));
    const cells = [`${byHand.value.toFixed(1)} ns`, `${woven.value.toFixed(1)} ns`, `${woven.ratio.toFixed(2)}x`];
    return `| ${[kase.title, kase.against, ...cells].join(' | ')} |`;
  });
  return ['| Case | Against | By hand | Aspect | Ratio |', '| --- | --- | --: | --: | --: |', ...rows].join('\n');
}

module.exports = { measure };

if (require.main === module) measure().then(console.log);
