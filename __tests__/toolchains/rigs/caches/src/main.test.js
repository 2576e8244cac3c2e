test('the app starts', () => {
  expect(() => require('./main')).not.toThrow();
});
