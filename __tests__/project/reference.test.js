const fs = require('node:fs');
const path = require('node:path');
const { entries, publicExports } = require('./public-api');

const page = fs.readFileSync(path.join(__dirname, '../../docs/reference.md'), 'utf8');
/** The first word of each piece of code on the page. */
const listed = Array.from(page.matchAll(/`([^`]+)`/g), ([, code]) => /^[\w/-]*/.exec(code)[0]);
const unlisted = (names) => names.filter((name) => !listed.includes(name));

test('the reference lists every entry point', () => {
  expect(unlisted(entries)).toEqual([]);
  expect(new Set(publicExports.map(({ entry }) => entry))).toEqual(new Set(entries));
});

test('the options and hooks of a type are found', () => {
  const { fields } = publicExports.find(({ name }) => name === 'AspectDefinition');
  expect(fields).toEqual(expect.arrayContaining(['order', 'onEntry']));
});

describe.each(publicExports)('$name of $entry', ({ name, fields, comment, tags }) => {
  test('is in the reference, with each of its fields', () => {
    expect(unlisted(name === 'default' ? fields : [name, ...fields])).toEqual([]);
  });

  // A decorator in an example is read as a tag unless it is in backticks, and an editor then cuts the example short.
  test('has a comment and an example, which an editor shows whole', () => {
    expect(comment).not.toBe('');
    expect(new Set(tags.map((tag) => tag.name))).toEqual(new Set(['example']));
  });
});
