const { execFileSync } = require('node:child_process');
const path = require('node:path');

test('npm start shows a woven method and runs the bank', () => {
  const output = execFileSync(process.execPath, [path.join(__dirname, '../../examples/bank/start.js')], {
    encoding: 'utf8',
  });
  expect(output).toMatch(/Before weaving:\s+@Limit\(1000\)\s+transfer[^]+After weaving:[^]+finally/);
  expect(output).toContain('audit: transfer {"from":"current","to":"savings","amount":120}\n  audit: returned true');
  expect(output).toContain('the caller gets RangeError: 5000 is over the limit of 1000');
  expect(output).toMatch(/audit: returned 120\n {2}timing: Bank\.balanceOf took \d+\.\d ms/);
  expect(output).toContain('swallowed: Error: the offers service is down for savings\n  audit: returned []');
});
