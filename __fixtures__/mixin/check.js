exports.check = ({ Named }, seen) => {
  expect([Object, Array].map((Base) => new (Named(Base))().name())).toEqual(['named', 'named']);
  expect(seen.calls[0].member).not.toBe(seen.calls[1].member);
};
