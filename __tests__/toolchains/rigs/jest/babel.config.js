module.exports = {
  presets: [['@babel/preset-env', { targets: { node: 'current' } }], 'babel-plugin-aspects/preset'],
};
