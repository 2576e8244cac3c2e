exports.check = async ({ Feed }, seen) => {
  const items = [...new Feed().items()];
  for await (const page of new Feed().pages()) items.push(page);
  expect([items, seen.exits]).toEqual([
    [1, 3],
    [2, 4],
  ]);
};
