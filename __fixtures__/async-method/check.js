exports.check = async ({ Users }, seen) => {
  expect([await new Users().find('a'), seen.exits]).toEqual([['a'], [['a']]]);
};
