exports.check = ({ Till, actions }, seen) => {
  expect([new Till(1).charge(2), actions[0].reset()]).toEqual([3, undefined]);
  expect(seen.names).toEqual(['constructor', '#charger', 'charge', 'reset']);
};
