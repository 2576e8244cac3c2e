import { weave } from 'babel-plugin-aspects/runtime';
import { Spy } from './spy';

export function load(id) {
  return id;
}

weave([Spy], load);
