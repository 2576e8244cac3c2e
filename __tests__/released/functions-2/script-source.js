// Sloppy CommonJS. script.js beside this is its output, as released, with the first pointcut of module-source.ts.
const { weave } = require('babel-plugin-aspects/runtime');
const { Double } = require('./watch.js');

function aliased(a) {
  arguments[0] = 5;
  return a;
}

function named(amount) {
  return amount;
}

module.exports = { aliased, named: weave([Double], named), method() { return 'method'; } };
