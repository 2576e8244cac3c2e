// Compiles examples/bank for `npm start`. An app names the preset as 'babel-plugin-aspects/preset';
// inside its own package it has to be resolved first.
module.exports = {
  presets: [
    ['@babel/preset-env', { targets: { node: 'current' } }],
    '@babel/preset-typescript',
    require.resolve('babel-plugin-aspects/preset'),
  ],
};
