// Builds src/index.js for production, and prints the bundle's gzipped size and the files that it drew on.
const fs = require('node:fs');
const { gzipSync } = require('node:zlib');
const webpack = require('webpack');

const config = {
  mode: 'production',
  module: { rules: [{ test: /\.js$/, exclude: /node_modules/, use: 'babel-loader' }] },
};

webpack(config, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
  const files = Array.from(stats.compilation.modules)
    .flatMap((module) => module.modules ?? module)
    .flatMap(({ resource }) => resource ?? []);
  console.log(JSON.stringify({ bytes: gzipSync(fs.readFileSync('dist/main.js')).length, files }));
});
