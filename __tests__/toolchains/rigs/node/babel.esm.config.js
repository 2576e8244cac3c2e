const pointcuts = [
  { aspect: './src/aspects.js#Audit', classes: '*Service' },
  { aspect: './src/aspects.js#Audit', files: 'src/stock.ts', functions: '*', exported: true },
];

module.exports = {
  presets: [
    ['@babel/preset-env', { targets: { node: 'current' }, modules: false }],
    '@babel/preset-typescript',
    ['babel-plugin-aspects/preset', { pointcuts }],
  ],
};
