// Uses each entry point for functions, and inheritV1. module.js beside this is its output, as released, with the
// pointcuts { aspect: './watch.js#Watch', functions: ['*', '!unmatched'] } and { the same, classes: 'Roles', members: 'l*' }.
import { weave, without } from 'babel-plugin-aspects/runtime';
import { Double, Stop, Through, Watch } from './watch.js';

export const hoisted = twice(2);
function twice(amount: number): number {
  return amount * 2;
}

export function Point(x) {
  if (!new.target) return new Point(x);
  this.x = x;
}

export let early;
try {
  named(1);
} catch (error) {
  early = error.message;
}
export function named(amount) {
  return amount;
}
weave([Double, Through], named);

export const literal = weave([Stop], (): string => 'ran');
export const exempt = weave([without(Watch)], () => 'exempt');
export const held = Object.freeze(({ a, b: [c] }) => a + c);
export const unmatched = (amount) => weave([Double], (n = amount) => n)() + weave([Double], (amount) => amount)(amount);

export const repo = {
  __proto__: { find: (id) => `row ${id}` },
  replaced() {},
  find(id) {
    return super.find(id);
  },
  get ['si' + 'ze']() {
    return 3;
  },
  ...{ replaced: Math.abs },
};

export async function cached(id) {
  'use cache';
  return id;
}

export default function () {
  return 'default';
}

class Crud {
  list() {
    return 'list';
  }
  remove() {
    return 'remove';
  }
}
export class Roles extends Crud {}
@Watch
export class Users extends Crud {}
