import { Memoize } from 'babel-plugin-aspects/aspects';
import { weave } from 'babel-plugin-aspects/runtime';
import { options, rowOf } from './cache.js';

const table = 'orders';

export const load = weave([Memoize(options)], async function load(id) {
  return rowOf(table, id);
});
