exports.check = ({ frozen }, seen) => {
  expect([frozen(), seen.names]).toEqual([[1], ['find', 'frozen', 'all']]);
};
