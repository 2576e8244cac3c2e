// Bundles the app through babel-loader's cache and runs it: node bundle.js [--watch]
const { execFileSync } = require('node:child_process');
const webpack = require('webpack');

const loader = { loader: 'babel-loader', options: { cacheDirectory: `${__dirname}/.cache/babel-loader` } };
const config = {
  mode: 'development',
  target: 'node',
  entry: './src/main.js',
  watch: process.argv.includes('--watch'),
  resolve: { extensions: ['.js', '.ts'] },
  module: { rules: [{ test: /\.[jt]s$/, exclude: /node_modules/, use: loader }] },
};

webpack(config, (error, stats) => {
  if (error || stats.hasErrors()) {
    console.error(error ?? stats.toString('errors-only'));
    process.exitCode = 1;
  } else {
    execFileSync(process.execPath, ['dist/main.js'], { stdio: 'inherit' });
  }
});
