// Each folder uses only those below it, so that one can be read without the rest. Imports of types count too.
const fs = require('node:fs');
const path = require('node:path');
const ts = require('typescript');

const root = path.join(__dirname, '../..');

/** The source files in `folder`, each with the files that it imports. */
function importsIn(folder) {
  const files = fs.readdirSync(path.join(root, folder), { recursive: true }).filter((name) => /\.m?ts$/.test(name));
  return files.flatMap((name) => {
    const file = path.join(folder, name);
    return ts
      .preProcessFile(fs.readFileSync(path.join(root, file), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => [file, path.join(path.dirname(file), fileName.replace(/js$/, 'ts'))]);
  });
}

function findCircle(edges) {
  const cleared = new Set();
  function visit(node, trail) {
    if (trail.includes(node)) return [...trail.slice(trail.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    for (const [from, to] of edges) {
      const circle = from === node && visit(to, [...trail, node]);
      if (circle) return circle;
    }
    cleared.add(node);
    return undefined;
  }
  return edges.map(([from]) => visit(from, [])).find(Boolean);
}

/** A file in a subfolder counts as that folder. */
const roomOf = (file) => file.split(path.sep).slice(0, 2).join('/');

test('a circle is found where there is one', () => {
  expect(findCircle(['ab', 'bc', 'cb'].map((edge) => [...edge]))).toEqual(['b', 'c', 'b']);
});

describe.each(['plugin', 'runtime', 'hosts', 'aspects'])('%s', (folder) => {
  const edges = importsIn(folder);

  test('has no circle of files', () => {
    expect(edges.length).toBeGreaterThan(10);
    expect(findCircle(edges)).toBeUndefined();
  });

  test('has no circle of folders', () => {
    const rooms = edges.map((edge) => edge.map(roomOf)).filter(([from, to]) => from !== to);
    expect(findCircle(rooms)).toBeUndefined();
  });
});

/** What each top folder may import from the others. */
const ALLOWED = {
  runtime: [],
  // The public API alone, so a user could have written any ready-made aspect.
  aspects: [/^runtime\/index\.ts$/],
  // The compiled format, and the types and names that the plugin's callbacks share with hooks.
  plugin: [/^runtime\/(.*format|types|errors|member)\.ts$/],
  hosts: [/^plugin\//, /^runtime\/(types|errors)\.ts$/],
};

test.each(Object.entries(ALLOWED))('%s imports from the other top folders only what it may', (folder, allowed) => {
  const foreign = importsIn(folder)
    .map((edge) => edge.map((file) => file.replaceAll(path.sep, '/')))
    .filter(([, to]) => !to.startsWith(`${folder}/`));
  expect(foreign.filter(([, to]) => !allowed.some((pattern) => pattern.test(to)))).toEqual([]);
  expect(foreign.length > 0).toBe(allowed.length > 0);
});
