exports.check = ({ Till }, seen) => {
  expect(new Till().charge('a', 1.6)).toBe('a 2');
  expect(seen.entries).toEqual([{ account: 'a', amount: 2 }]);
};
