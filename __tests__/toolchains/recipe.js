// The scaffolds are set up from the docs' own text, so that a recipe cannot differ from what is tested.
const assert = require('node:assert/strict');
const { appIn, root } = require('./support');

function recipeIn(page) {
  const text = appIn(root).read(`docs/${page}`);
  return {
    /** The first JSON block after these words. */
    jsonAfter(words) {
      assert.ok(text.includes(words), `docs/${page} does not say "${words}"`);
      return JSON.parse(/```json\n([^]*?)```/.exec(text.slice(text.indexOf(words)))[1]);
    },
    /** The code in backquotes that starts like this. */
    code: (start) =>
      text.split('`').find((part) => part.startsWith(start)) ?? assert.fail(`No ${start} in docs/${page}`),
  };
}

const isObject = (value) => value?.constructor === Object;

function merged(base, more) {
  if (!isObject(base) || !isObject(more)) return more;
  return { ...base, ...Object.fromEntries(Object.keys(more).map((key) => [key, merged(base[key], more[key])])) };
}

const writeJson = (app, name, value) => app.write(name, JSON.stringify(value, undefined, 2));
const addToJson = (app, name, more) => writeJson(app, name, merged(JSON.parse(app.read(name)), more));

function replaceIn(app, name, text, replacement) {
  assert.ok(app.read(name).includes(text), `${name} does not have ${text}`);
  app.write(name, app.read(name).replace(text, replacement));
}

module.exports = { addToJson, recipeIn, replaceIn, writeJson };
