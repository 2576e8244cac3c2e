// Draws overlapping reads, writes, aborts, failures and expiry for several tenants, and holds each answer against what
// the same calls could have got with no cache. Every wait is a step, and the seed decides which step comes next.
const { Evict, Memoize } = require('babel-plugin-aspects/aspects');
const { defineAspect } = require('babel-plugin-aspects/runtime');
const { execute, transform } = require('../support/compile');

const SEEDS = Number(process.env.SEEDS ?? 40);
const STEPS = 400;
const TENANTS = ['north', 'south', 'west'];

// The last two classes have one name and one text, as a minifier would leave them.
const { code } = transform(`class Repository {
  @cache async find(id, signal) { return database.read(this.tenant, id, signal) }
  @cache declared(id, signal): Promise<unknown> { return database.read(this.tenant, id, signal) }
  @Evicts async save(id, inside) { await database.write(this.tenant, [id], inside) }
  @Evicts async reset(inside) { await database.write(this.tenant, [0, 1], inside) }
}
const minified = () => class e extends Repository {};
return [Repository, minified(), minified()].map((type, index) => Object.assign(new type(), { tenant: tenants[index] }))`);

function createWorld(seed) {
  let state = seed * 7919;
  const below = (count) => (state = (state * 48_271) % 2_147_483_647) % count;
  const waiting = [];
  return {
    now: 1000,
    steps: 0,
    below,
    waiting,
    oneIn: (count) => below(count) === 0,
    pick: (items) => items[below(items.length)],
    step: () => new Promise((resolve) => waiting.push(resolve)),
    advance: () => waiting.splice(below(waiting.length), 1)[0](),
  };
}

function createDatabase(world) {
  const versions = new Map();
  return {
    reads: 0,
    versionOf: (tenant, id) => versions.get(tenant + id) ?? 0,
    async read(tenant, id, signal) {
      const serial = ++this.reads;
      await world.step();
      const version = this.versionOf(tenant, id);
      await world.step();
      if (signal?.aborted && world.oneIn(2)) throw signal.reason;
      if (signal?.aborted) return { cutShortBy: signal.reason };
      if (world.oneIn(10)) throw { tenant, id, failedAt: world.steps };
      return { tenant, id, version, serial };
    },
    async write(tenant, ids, inside) {
      await world.step();
      if (world.oneIn(8)) throw new Error('refused');
      for (const id of ids) versions.set(tenant + id, this.versionOf(tenant, id) + 1);
      await inside();
      await world.step();
    },
  };
}

/** Applies commands in any order. One that fails may have been applied, or may be later. */
function createStore(world, failing) {
  const texts = new Map();
  const command =
    (name, apply) =>
    async (...args) => {
      const fails = failing.includes(name) && world.oneIn(12);
      await world.step();
      if (fails && world.oneIn(2)) world.step().then(() => apply(...args));
      if (fails) throw new Error('down');
      const answer = apply(...args);
      await world.step();
      return answer;
    };
  return {
    get: command('get', (key) => texts.has(key) && JSON.parse(texts.get(key))),
    set: command('set', (key, value) => texts.set(key, JSON.stringify(value))),
    delete: command('delete', (key) => texts.delete(key)),
  };
}

/** Why no uncached call could have ended like this, if that is so. */
function faultIn(read, outcome, expires) {
  const reason = outcome?.cutShortBy ?? outcome;
  if (typeof reason === 'string') return reason === read.name ? undefined : "another's abort";
  if (outcome?.tenant !== read.tenant || outcome.id !== read.id) return "another's result";
  if ('failedAt' in outcome) return outcome.failedAt >= read.step ? undefined : 'an old failure';
  if (outcome.version < read.leastVersion) return 'a replaced result';
  return expires < read.time ? 'an expired result' : undefined;
}

async function simulate(seed, { failing, namespace, processes = 1, breakIt = () => ({}) }) {
  const world = createWorld(seed);
  Date.now.mockImplementation(() => world.now);
  const database = createDatabase(world);
  const store = failing && createStore(world, failing);
  const ttl = world.pick([Infinity, 30, 100]);
  const broken = breakIt(store);
  const options = { store, namespace, ttl, max: world.pick([1, 100]), key: ({ id }) => id, ...broken.options };
  const apps = Array.from({ length: processes }, () => {
    const cache = Memoize(options);
    return execute(code, { cache, Evicts: broken.Evicts ?? Evict(cache), database, tenants: TENANTS });
  });

  const faults = new Set();
  const open = new Set();
  const written = new Map();
  /** When each result first reached a caller, which is when its `ttl` starts. */
  const arrivals = new Map();
  let reads = 0;

  async function read(target, id, leastVersion = written.get(target.tenant + id) ?? 0) {
    const { tenant } = target;
    const controller = world.oneIn(2) ? new AbortController() : undefined;
    const call = { name: `call ${++reads}`, target, tenant, id, controller, step: world.steps, time: world.now };
    // A process can't know that a read which it has under way was overtaken by another process's write.
    const joinable = processes > 1 ? [...open].filter((other) => other.target === target && other.id === id) : [];
    call.leastVersion = Math.min(leastVersion, ...joinable.map((other) => other.leastVersion));
    open.add(call);
    const outcome = await target[world.oneIn(4) ? 'declared' : 'find'](id, controller?.signal).catch((error) => error);
    open.delete(call);
    if (!arrivals.has(outcome?.serial)) arrivals.set(outcome?.serial, world.now);
    faults.add(faultIn(call, outcome, arrivals.get(outcome?.serial) + ttl));
  }

  async function write(target, id) {
    const { tenant } = target;
    const call = {};
    const ids = world.oneIn(4) ? [0, 1] : [id];
    let versions;
    function inside() {
      versions = ids.map((each) => [tenant + each, database.versionOf(tenant, each)]);
      return world.oneIn(2) && read(target, id, database.versionOf(tenant, id));
    }
    open.add(call);
    await (ids.length > 1 ? target.reset(inside) : target.save(id, inside)).then(
      () => versions.forEach(([key, version]) => written.set(key, Math.max(version, written.get(key) ?? 0))),
      (error) => error.message === 'refused' || faults.add(String(error)),
    );
    open.delete(call);
  }

  function act() {
    const [target, id, choice] = [world.pick(world.pick(apps)), world.below(2), world.below(20)];
    const abortable = [...open].filter(({ controller }) => controller);
    if (choice < 14) read(target, id);
    else if (choice < 16) write(target, id);
    else if (choice < 18) world.now += world.below(40);
    else if (abortable.length) {
      const { controller, name } = world.pick(abortable);
      controller.abort(name);
    }
  }

  for (; world.steps < STEPS || world.waiting.length; world.steps++) {
    const isQuiet = !world.waiting.length || world.oneIn(store ? 8 : 2);
    if (world.steps < STEPS && isQuiet) act();
    else world.advance();
    await new Promise(setImmediate);
  }
  if (open.size) faults.add('a hang');
  return { faults: [...faults].filter(Boolean), spared: reads - database.reads };
}

async function simulateAll(setup, seeds) {
  const runs = [];
  for (let seed = 1; seed <= seeds; seed++) runs.push({ seed, ...(await simulate(seed, setup)) });
  return runs;
}

beforeEach(() => {
  jest.spyOn(console, 'warn').mockImplementation(() => {});
  jest.spyOn(Date, 'now');
});
afterEach(() => jest.restoreAllMocks());

const ALL = ['get', 'set', 'delete'];
const MINUTES = 600_000;

test.each([
  ['memory', {}],
  ['a store', { failing: ALL }],
  ['a namespace', { failing: ALL, namespace: 'app' }],
  ['a namespace and two processes', { failing: ['get', 'set'], namespace: 'app', processes: 2 }],
])(
  'with %s, each caller gets what it could have got with no cache',
  async (_, setup) => {
    const runs = await simulateAll(setup, SEEDS);
    expect(runs.filter(({ faults }) => faults.length)).toEqual([]);
    // A cache that kept nothing would pass too.
    expect(runs.reduce((sum, { spared }) => sum + spared, 0)).toBeGreaterThan(SEEDS * 2);
  },
  MINUTES,
);

test.each([
  ['a replaced result', {}, () => ({ Evicts: defineAspect({ onExit() {} }) })],
  ["another's result", { failing: [], namespace: 'app' }, () => ({ options: { owner: 'everyone' } })],
  ['an expired result', {}, () => ({ options: { ttl: Infinity } })],
  ['a hang', { failing: [] }, (store) => ({ options: { store: { ...store, set: () => new Promise(() => {}) } } })],
])(
  'the model notices %s from a cache that is set up wrongly',
  async (fault, setup, breakIt) => {
    const runs = await simulateAll({ ...setup, breakIt }, 6);
    expect(runs.flatMap(({ faults }) => faults)).toContain(fault);
  },
  MINUTES,
);
