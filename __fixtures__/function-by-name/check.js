exports.check = ({ load }, seen) => {
  expect([load('a'), load.name, seen.entries]).toEqual(['a', 'load', [{ id: 'a' }]]);
};
