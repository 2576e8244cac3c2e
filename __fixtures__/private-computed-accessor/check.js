exports.standardOnly = true;

exports.check = ({ Box }, seen) => {
  expect([+new Box(), seen.names]).toEqual([1, [Symbol.toPrimitive, '#measure', 'size']]);
};
