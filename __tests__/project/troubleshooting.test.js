const fs = require('node:fs');
const path = require('node:path');
const { messages, texts } = require('./messages');

const page = fs.readFileSync(path.join(__dirname, '../../docs/troubleshooting.md'), 'utf8');
const cells = Array.from(page.matchAll(/^\| (`.+?`) \|/gm), ([, cell]) => cell);
const listed = cells.flatMap((cell) => cell.slice(1, -1).split('`, `'));

/** These are caught inside the package, where they mean that a config has to be left to Babel. */
const isInternal = ({ file }) => path.basename(file) === 'config-data.ts';

test('every error and warning can be found by its text', () => {
  expect(messages.length).toBeGreaterThan(150);
  const unlisted = messages.filter(({ text }) => !listed.some((words) => text.includes(words)));
  expect(unlisted.filter((message) => !isInternal(message))).toEqual([]);
});

test('every message that is listed is one that we have', () => {
  expect(listed.filter((words) => !texts.some((text) => text.includes(words)))).toEqual([]);
});
