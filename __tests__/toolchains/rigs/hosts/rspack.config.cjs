const aspects = require('babel-plugin-aspects/unplugin');

module.exports = {
  plugins: [aspects.rspack()],
  mode: 'production',
  devtool: 'source-map',
  entry: './src/main.ts',
  module: { rules: [{ test: /\.ts$/, loader: 'builtin:swc-loader', options: require('./swc.cjs') }] },
};
