// What the program in rigs/hosts prints once it is woven, whichever tool has built it.
const assert = require('node:assert/strict');

function assertWoven(output, decorators = '2023-11') {
  const audited = ['withdraw {"amount":500}', 'fee {"amount":200}', 'place {"item":"book"}'];
  assert.deepEqual(JSON.parse(output.split('\n')[0]), [decorators, ...audited, 900, 2, 'book placed']);
}

module.exports = { assertWoven };
