exports.check = ({ Bank }, seen) => {
  expect([new Bank().transfer('a', 'b', 1), new Bank().transfer('a', 'b', 0)]).toEqual([true, false]);
  expect(seen.entries[0]).toEqual({ from: 'a', to: 'b', amount: 1 });
};
