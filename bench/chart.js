// Draws nanoseconds a call as bars on a logarithmic scale: one group a case, one bar a candidate.
const [LEFT, WIDTH, BAR, HEADING, TOP] = [170, 520, 16, 30, 46];

const escape = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
const label = (x, y, text, more = '') => `<text x="${x.toFixed(0)}" y="${y}" ${more}>${escape(text)}</text>`;

exports.drawChart = function drawChart(groups, format) {
  const decades = Math.ceil(Math.log10(Math.max(...groups.flatMap(({ bars }) => bars.map(({ value }) => value)))));
  const widthOf = (value) => Math.max((Math.log10(value) / decades) * WIDTH, 1);
  const height = groups.reduce((sum, { bars }) => sum + HEADING + bars.length * BAR, TOP + 10);

  const parts = [label(10, 20, 'Nanoseconds a call, on a logarithmic scale. Shorter is better.', 'font-size="14"')];
  for (let decade = 0; decade <= decades; decade++) {
    const x = LEFT + (decade / decades) * WIDTH;
    parts.push(`<path d="M${x.toFixed(0)} ${TOP}V${height - 6}" stroke="#e4e4e4"/>`);
    parts.push(label(x, TOP - 5, (10 ** decade).toLocaleString('en'), 'text-anchor="middle" fill="#666"'));
  }
  let y = TOP;
  for (const { title, bars } of groups) {
    parts.push(label(10, (y += HEADING) - 7, title, 'font-weight="bold"'));
    for (const { name, value, highlighted } of bars) {
      parts.push(
        label(LEFT - 8, y + 11, name, 'text-anchor="end"'),
        `<rect x="${LEFT}" y="${y + 1}" width="${widthOf(value).toFixed(0)}" height="${BAR - 3}" fill="${highlighted ? '#0b62c4' : '#a9b0b8'}"/>`,
        label(LEFT + widthOf(value) + 5, y + 11, format(value)),
      );
      y += BAR;
    }
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${LEFT + WIDTH + 70}" height="${height}" font-family="sans-serif" font-size="12">
<rect width="100%" height="100%" fill="#fff"/>
${parts.join('\n')}
</svg>
`;
};
