const aspects = require('babel-plugin-aspects/unplugin');

module.exports = {
  plugins: [aspects.webpack()],
  mode: 'production',
  devtool: 'source-map',
  entry: './src/main.ts',
  module: { rules: [{ test: /\.ts$/, loader: 'swc-loader', options: require('./swc.cjs') }] },
};
