module.exports = {
  presets: [['@babel/preset-env', { targets: { node: 'current' } }], '@babel/preset-typescript'],
  plugins: [['babel-plugin-aspects', { pointcuts: [{ aspect: './src/guard#Guard', classes: { regex: '^Pay' } }] }]],
};
