module.exports = {
  plugins: ['babel-plugin-transform-typescript-metadata'],
  presets: [
    [
      '@babel/preset-env',
      { targets: { node: 'current' }, modules: 'commonjs', include: ['transform-class-properties'] },
    ],
    '@babel/preset-typescript',
    ['babel-plugin-aspects/preset', { decorators: 'legacy' }],
  ],
};
