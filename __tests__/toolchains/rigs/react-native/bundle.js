// Bundles one entry for a bare Hermes VM: node bundle.js <entry> <output> '{ "minify": true }'
const { runBuild } = require('metro');
const configFor = require('./metro');

async function bundle(entry, out, { minify = false, ...options }) {
  await runBuild(await configFor(options), { entry, out, minify, dev: !minify, platform: 'android' });
}

const [entry, out, options = '{}'] = process.argv.slice(2);
bundle(entry, out, JSON.parse(options)).catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
