const { execFileSync } = require('node:child_process');

const number = (value) => (value < 100 ? value.toFixed(1) : Number(value.toPrecision(3)).toLocaleString('en'));
const times = (ratio) => `${ratio < 10 ? ratio.toFixed(2) : number(ratio)}x`;
const lineOf = (cells) => `| ${cells.join(' | ')} |`;
const table = (head, rows) => [head, head.map(() => '---'), ...rows].map(lineOf).join('\n');

/** Runs a module that prints a table, and gives the cells of its head and then of each row. */
function tablePrintedBy(node, module) {
  const [head, , ...rows] = execFileSync(node, [require.resolve(module)], { encoding: 'utf8' })
    .trim()
    .split('\n')
    .map((line) =>
      line
        .split('|')
        .slice(1, -1)
        .map((cell) => cell.trim()),
    );
  return [head, ...rows];
}

module.exports = { lineOf, number, table, tablePrintedBy, times };
