import { resolve } from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';

/** A production build for Node, with webpack's own minifier. Each entry becomes `dist/NAME.cjs`. */
export async function buildWithWebpack(entry, { externals } = {}) {
  const output = { path: resolve('dist'), filename: '[name].cjs', library: { type: 'commonjs2' } };
  const stats = await promisify(webpack)({ mode: 'production', target: 'node', entry, output, externals });
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
}
