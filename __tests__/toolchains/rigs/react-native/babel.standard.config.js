module.exports = {
  presets: [
    'module:@react-native/babel-preset',
    // Standard decorators compile to static blocks, which React Native's preset does not transform.
    { plugins: ['@babel/plugin-transform-class-static-block'] },
    'babel-plugin-aspects/preset',
  ],
};
