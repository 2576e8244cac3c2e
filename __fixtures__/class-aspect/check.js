exports.check = ({ Account }, seen) => {
  Account.opened.owner = 'new';
  expect([Account.opened.handle(), seen.names]).toEqual(['owner', ['open', 'owner', 'handle', 'owner']]);
};
