exports.check = ({ load }, seen) => {
  expect([load('a'), load.name, seen.entries]).toEqual(['a1', 'load', [{ id: 'a', page: 1 }]]);
};
