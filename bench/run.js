// Measures everything and prints it as Markdown. With --write, puts the figures and the chart in docs/.
const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const { bytesPerMember, timeBuilds } = require('./build-time');
const { bytesOnNode, timeOnHermes, timeOnNode } = require('./calls');
const { hand, LIBRARIES, woven, wrapper } = require('./calls/candidates');
const { MAIN, OTHERS } = require('./calls/cases');
const { drawChart } = require('./chart');
const { measureMemory, timeDefinitions } = require('./lifetime');
const { writeOutput } = require('./tools');

const PROCESSES = 7;
const FEWER_PROCESSES = 5;
const RIVALS = [wrapper, ...LIBRARIES];
const VERSIONS = ['2023-11', 'legacy'];

const number = (value) => (value < 100 ? value.toFixed(1) : Number(value.toPrecision(3)).toLocaleString('en'));
const times = (ratio) => `${ratio < 10 ? ratio.toFixed(2) : number(ratio)}x`;
const judged = (ratio, most) => (ratio > most ? `**${times(ratio)}, missed**` : times(ratio));
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n');

async function inTurn(items, measure) {
  const results = [];
  for (const item of items) results.push(await measure(item));
  return results;
}

const sections = [];
function section(title, ...parts) {
  sections.push([`### ${title}`, ...parts].join('\n\n'));
  console.log(`${sections.at(-1)}\n`);
}

async function againstHand(title, cases, loop, processes) {
  const targeted = cases === MAIN;
  const rows = await inTurn(cases, async (kase) => {
    const [byHand, ours] = await timeOnNode([hand, woven], kase, loop, processes);
    const bytes = bytesOnNode(woven, kase, loop, processes) - bytesOnNode(hand, kase, loop, 1);
    const ratio = targeted ? [judged(ours.ratio, kase.most), `${kase.most}x`] : [times(ours.ratio)];
    return [kase.title, number(byHand.value), number(ours.value), ...ratio, Math.max(Math.round(bytes), 0)];
  });
  section(
    title,
    table(['Case', 'By hand, ns', 'Woven, ns', 'Ratio', ...(targeted ? ['Target'] : []), 'Extra bytes a call'], rows),
  );
}

async function againstLibraries() {
  const candidates = [woven, hand, ...RIVALS];
  const results = await inTurn(MAIN, (kase) => timeOnNode(candidates, kase, 'shared', FEWER_PROCESSES));
  const rows = MAIN.map(({ title }, index) => {
    const [ours, , ...rivals] = results[index];
    return [title, number(ours.value), ...rivals.map(({ value, ratio }) => `${number(value)} (${times(ratio)})`)];
  });
  section(
    'Beside other libraries',
    'Nanoseconds a call from one call site, and how many times the woven call that is.',
    table(['Case', 'Woven', ...RIVALS.map(({ title }) => title)], rows),
    '![The table above, as a chart](performance.svg)',
  );
  const bars = (result) =>
    candidates
      .map(({ title }, index) => ({ name: title, value: result[index].value, highlighted: !index }))
      .sort((a, b) => a.value - b.value);
  return drawChart(
    MAIN.map(({ title }, index) => ({ title, bars: bars(results[index]) })),
    number,
  );
}

function onHermes() {
  const rows = MAIN.slice(0, 3).map((kase) => {
    const [byHand, ours, wrapped] = timeOnHermes([hand, woven, wrapper], kase, PROCESSES);
    return [kase.title, number(byHand.value), number(ours.value), times(ours.ratio), number(wrapped.value)];
  });
  section('On Hermes', table(['Case', 'By hand, ns', 'Woven, ns', 'Ratio', 'Wrapper decorator, ns'], rows));
}

function overALifetime() {
  const [plain, ours] = timeDefinitions(5);
  const { growth, made, collected } = measureMemory();
  section(
    'Start-up and memory',
    table(
      ['Measure', 'Result'],
      [
        [
          'Defining 1,000 woven members',
          `${number(ours.value)} ms; ${number(plain.value)} ms with a decorator that does nothing`,
        ],
        ['Change in the heap over ten million calls', `${Math.round(growth / 1000)} kB`],
        ['Classes from a factory that were collected', `${collected} of ${made}`],
      ],
    ),
  );
}

function atBuildTime() {
  const builds = VERSIONS.map((version) => timeBuilds(version, FEWER_PROCESSES));
  const row = (title, key, most) => [
    title,
    ...builds.map(
      ({ [key]: [first, second] }) =>
        `${judged(second.ratio, most)} (${number(first.value)} to ${number(second.value)} ms)`,
    ),
    `${most}x`,
  ];
  const bytes = (title, aspects) => [
    title,
    ...VERSIONS.map((version) => Math.round(bytesPerMember(version, aspects))),
    '',
  ];
  section(
    'Build time',
    'Against the decorators transform alone.',
    table(
      ['File', ...VERSIONS, 'Target'],
      [
        row('200 real methods, all decorated', 'real', 4),
        row('200 methods of three statements, all decorated', 'small', 4),
        row('200 real methods, none decorated', 'none', 1.15),
        row('2,000 small methods, against 200', 'tenfold', 13),
        row('200 methods of one statement, all decorated', 'tiny', 4),
        row('200 methods of three statements, three aspects on each', 'stacked', 4),
        bytes('Gzipped bytes that a woven member adds', 1),
        bytes('The same with three aspects', 3),
      ],
    ),
  );
}

async function main() {
  const machine = `Node ${process.versions.node}, Babel ${require('@babel/core').version}, ${os.cpus().length} cores of ${os.cpus()[0].model}.`;
  console.log(`${machine}\n`);
  await againstHand('From one call site', MAIN, 'shared', PROCESSES);
  await againstHand('In a tight loop', MAIN, 'own', PROCESSES);
  const chart = await againstLibraries();
  await againstHand('Other cases, from one call site', OTHERS, 'shared', FEWER_PROCESSES);
  onHermes();
  overALifetime();
  atBuildTime();

  if (process.argv.includes('--write')) {
    const page = path.join(__dirname, '../docs/performance.md');
    const figures = ['<!-- figures -->', machine, ...sections, '<!-- /figures -->'].join('\n\n');
    fs.writeFileSync(
      page,
      fs.readFileSync(page, 'utf8').replace(/<!-- figures -->[^]*<!-- \/figures -->/, () => figures),
    );
    fs.writeFileSync(page.replace(/md$/, 'svg'), chart);
  } else {
    console.log(`The chart is in ${writeOutput('performance.svg', chart)}`);
  }
}

main();
