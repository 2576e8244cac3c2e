module.exports = {
  presets: ['module:@react-native/babel-preset'],
  plugins: [['babel-plugin-aspects', { pointcuts: [{ aspect: './src/pointcut/guard#Guard', classes: 'Pay*' }] }]],
};
