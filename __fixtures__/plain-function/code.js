import { weave } from 'babel-plugin-aspects/runtime';
import { Spy } from './spy';

export const load = weave([Spy], (id, page = 1) => id + page);
