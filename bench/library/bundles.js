// The library as an app ships it: its ES modules, advised in one way or another, in one minified bundle.
const fs = require('node:fs');
const path = require('node:path');
const babel = require('@babel/core');
const esbuild = require('esbuild');
const { OUTPUT } = require('../tools');

const FOLDER = path.join(path.dirname(require.resolve('yaml/package.json')), 'browser');

const ADVICE = `
  import { defineAspect } from 'babel-plugin-aspects/runtime';
  export const counts = new Int32Array(2);
  export const Watch = /* @__PURE__ */ defineAspect({ timed: false, onEntry: () => void counts[0]++, onExit: () => void counts[1]++ });

  const wrapped = (original) => function (...args) {
    counts[0]++;
    try { return original.apply(this, args); } finally { counts[1]++; }
  };
  export function wrapMethods(type) {
    for (const holder of [type, type.prototype]) {
      for (const [key, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(holder))) {
        const parts = ['value', 'get', 'set'].filter((part) => key !== 'constructor' && typeof descriptor[part] === 'function');
        for (const part of parts) descriptor[part] = wrapped(descriptor[part]);
        if (parts.length && descriptor.configurable) Object.defineProperty(holder, key, descriptor);
      }
    }
  }`;

const wrapEachClass = (advice) => ({
  visitor: {
    ClassDeclaration(declaration) {
      declaration.insertAfter(babel.template.statement.ast`wrapMethods(${declaration.node.id.name});`);
    },
    Program: {
      exit: ({ node }) =>
        void node.body.unshift(babel.template.statement.ast(`import { wrapMethods } from ${JSON.stringify(advice)};`)),
    },
  },
});

const weaveBy = (keys) => () => [
  require.resolve('babel-plugin-aspects'),
  { pointcuts: [{ aspect: './advice.js#Watch', ...keys }] },
];

/** Each gives the Babel plugin that advises the library in its way. */
const WAYS = {
  plain: () => ({ visitor: {} }),
  wrapped: wrapEachClass,
  methods: weaveBy({ classes: '*' }),
  everything: weaveBy({ classes: '*', functions: '*' }),
};

/** Writes the library's modules, advised in that way. Returns their folder, and how many members were woven. */
function writeModules(way) {
  const root = path.join(OUTPUT, `modules-${way}`);
  fs.cpSync(FOLDER, root, { recursive: true });
  const advice = path.join(root, 'advice.js');
  fs.writeFileSync(advice, ADVICE);
  const options = { root, configFile: false, babelrc: false, plugins: [WAYS[way](advice)] };
  let members = 0;
  for (const name of fs.readdirSync(FOLDER, { recursive: true }).filter((each) => each.endsWith('.js'))) {
    const filename = path.join(root, name);
    const { code, metadata } = babel.transformFileSync(filename, options);
    members += metadata.aspects?.length ?? 0;
    fs.writeFileSync(filename, code);
  }
  return { root, members };
}

/** `entry` can import the library from `./index.js`, and `counts` from `./advice.js`. */
function bundle(way, entry, options) {
  const { root, members } = writeModules(way);
  const stdin = { contents: entry, resolveDir: root };
  const all = { stdin, bundle: true, minify: true, write: false, metafile: true, ...options };
  const { outputFiles, metafile } = esbuild.buildSync(all);
  const [{ inputs }] = Object.values(metafile.outputs);
  const ofLibrary = Object.entries(inputs).filter(([file]) => path.resolve(file).startsWith(root));
  const libraryBytes = ofLibrary.reduce((sum, [, { bytesInOutput }]) => sum + bytesInOutput, 0);
  return { code: outputFiles[0].text, libraryBytes, members };
}

module.exports = { bundle };
