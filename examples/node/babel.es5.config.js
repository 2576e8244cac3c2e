module.exports = {
  presets: [
    ['@babel/preset-env', { targets: { ie: 11 }, modules: 'commonjs' }],
    '@babel/preset-typescript',
    [
      'babel-plugin-aspects/preset',
      { decorators: 'legacy', pointcuts: [{ aspect: './src/aspects.js#Audit', classes: '*Service' }] },
    ],
  ],
};
