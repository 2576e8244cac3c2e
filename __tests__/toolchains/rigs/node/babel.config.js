module.exports = {
  presets: [
    ['@babel/preset-env', { targets: { node: 'current' }, modules: 'commonjs' }],
    '@babel/preset-typescript',
    ['babel-plugin-aspects/preset', { pointcuts: [{ aspect: './src/aspects.js#Audit', classes: '*Service' }] }],
  ],
};
