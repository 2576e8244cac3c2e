exports.check = ({ Search }, seen) => {
  expect(new Search().run('q', { size: 5 }, 'x')).toEqual(['q', 1, 5, ['x'], 3]);
  expect(seen.calls[0].parameters.T1).toBe(String);
};
