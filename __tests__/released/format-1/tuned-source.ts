// Uses tuneV1, with each hint. tuned.js beside this is its output, as released.
const { defineAspect } = require('babel-plugin-aspects/runtime');

const log: unknown[] = [];
const Double = defineAspect({ onEntry: ({ parameters }) => void (parameters.amount *= 2) });
const Watch = defineAspect({ onEntry: ({ parameters }) => void log.push([{ ...parameters }, parameters.T1?.name]) });

class Till {
  @Double @Watch few(account, amount) {
    return amount;
  }
  @Double @Watch many(a, b, c, amount) {
    return amount;
  }
  @Watch generic<T>(item: T) {
    return item;
  }
  @Double set limit(amount) {
    log.push(amount);
  }
}

const till = new Till();
exports.results = [till.few('a', 1), till.many(1, 2, 3, 4), till.generic('item')];
till.limit = 5;
exports.log = log;
