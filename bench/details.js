// Tables that guard against regressions. They go into more detail than a user needs, and are only printed.
const { timeOnHermes, timeOnNode } = require('./calls');
const { floor, hand, LIBRARIES, proxyFloor, tsAspect, woven, wrapper } = require('./calls/candidates');
const { AROUND, MAIN, OTHERS, WRAP } = require('./calls/cases');
const { number, table, tablePrintedBy, times } = require('./format');
const { measureMemory } = require('./lifetime');
const { median, runForJson } = require('./tools');

const PROCESSES = 3;
const DECORATORS = ['2023-11', 'legacy'];

const judged = (ratio, most) => (ratio > most ? `**${times(ratio)}, missed**` : times(ratio));
const target = (most) => (most ? `${most}x` : '');
const namesOf = (nodes) => nodes.map(({ name }) => name);

async function inTurn(items, measure) {
  const results = [];
  for (const item of items) results.push(await measure(item));
  return results;
}

async function oneCall(nodes) {
  const cell = async (path, kase) => {
    const results = await inTurn(kase.most ? ['shared', 'own'] : ['shared'], (loop) =>
      timeOnNode(path, [hand, woven], kase, loop, PROCESSES),
    );
    const [[, { value }]] = results;
    return `${number(value)} ns, ${results.map(([, { ratio }]) => judged(ratio, kase.most)).join(' / ')}`;
  };
  const rows = await inTurn([...MAIN, ...OTHERS], async (kase) => [
    kase.title,
    ...(await inTurn(nodes, ({ path }) => cell(path, kase))),
    target(kase.most),
  ]);
  return table(['Against the advice by hand: one call site / a tight loop', ...namesOf(nodes), 'Target'], rows);
}

async function besideWrappers(nodes) {
  const [, entryAndExit] = MAIN;
  const cases = [
    ...[wrapper, ...LIBRARIES].map((rival) => ({ title: 'entry and exit', kase: entryAndExit, rival })),
    { title: '`around`', kase: AROUND, rival: wrapper, most: 2.5 },
    { title: '`wrap`, entry and exit', kase: WRAP, rival: tsAspect, most: 1 },
    { title: 'its floor: a bare proxy and dictionary', kase: WRAP, rival: tsAspect, own: proxyFloor },
  ];
  const rows = await inTurn(cases, async ({ title, kase, rival, most, own = woven }) => {
    const results = await inTurn(nodes, ({ path }) =>
      timeOnNode(path, [rival, own], kase, 'shared', kase === entryAndExit ? 1 : PROCESSES + 2),
    );
    const cell = ([theirs, ours]) =>
      `${number(ours.value)} and ${number(theirs.value)} ns, ${ours.ratio > 0.25 ? judged(ours.ratio, most) : `1/${number(1 / ours.ratio)}`}`;
    return [title, rival.title, ...results.map(cell), target(most)];
  });
  return table(['Ours', 'Against', ...namesOf(nodes), 'Target'], rows);
}

function onHermes() {
  const [, least, ours] = timeOnHermes([wrapper, floor, woven], MAIN[1], 7);
  return table(
    ['Entry and exit', 'Time', 'Against a wrapper decorator', 'Target'],
    [
      ['woven', `${number(ours.value)} ns`, judged(ours.ratio, 1.5), '1.5x'],
      [
        'the floor: only the call object, the dictionary and two hooks',
        `${number(least.value)} ns`,
        times(least.ratio),
        '',
      ],
    ],
  );
}

function atBuildTime(nodes) {
  const builds = nodes.map(({ path }) =>
    DECORATORS.map((version) =>
      Array.from({ length: PROCESSES }, () => runForJson(path, [require.resolve('./build-time'), version])),
    ),
  );
  const row = (title, key, most) => [
    title,
    ...builds.map((each) => each.map((runs) => judged(median(runs.map((run) => run[key])), most)).join(' / ')),
    target(most),
  ];
  return table(
    [`Against the decorators transform alone: ${DECORATORS.join(' / ')}`, ...namesOf(nodes), 'Target'],
    [
      row('every method decorated', 'decorated', 1.5),
      row('nothing decorated', 'undecorated', 1.15),
      row('four times the methods in one class, against once', 'fourfold'),
    ],
  );
}

function overALifetime(nodes) {
  const measured = nodes.map(({ path }) => measureMemory(path));
  return table(
    ['Measure', ...namesOf(nodes)],
    [
      ['Change in the heap over ten million calls', ...measured.map(({ growth }) => `${Math.round(growth / 1000)} kB`)],
      [
        'Classes from a factory that were collected',
        ...measured.map(({ made, collected }) => `${collected} of ${made}`),
      ],
    ],
  );
}

/**
 * Runs a module that prints a table under each Node, and joins the tables: the first `labels` columns name a row, and
 * each other cell has a figure for each Node.
 */
const joined = (module, labels) => (nodes) => {
  const tables = nodes.map(({ path }) => tablePrintedBy(path, module));
  const [head, ...rows] = tables[0];
  const join = (row, index) =>
    row.map((cell, column) => (column < labels ? cell : tables.map((each) => each[index + 1][column]).join(' / ')));
  return `${namesOf(nodes).join(' / ')}:\n\n${table(head, rows.map(join))}`;
};

module.exports = {
  calls: oneCall,
  wrappers: besideWrappers,
  'hermes-call': onHermes,
  builds: atBuildTime,
  adapters: joined('./hosts', 1),
  memory: overALifetime,
};
