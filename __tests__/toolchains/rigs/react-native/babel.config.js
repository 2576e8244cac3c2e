module.exports = {
  presets: ['module:@react-native/babel-preset', ['babel-plugin-aspects/preset', { decorators: 'legacy' }]],
};
