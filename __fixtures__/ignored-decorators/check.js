exports.check = ({ Store }, seen) => {
  new Store().untouched();
  new Store().woven();
  expect(seen.names).toEqual(['woven']);
};
