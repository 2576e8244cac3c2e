exports.check = (Job, seen) => {
  new Job().run();
  expect(seen.names).toEqual(['run']);
};
