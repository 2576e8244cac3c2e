module.exports = {
  mode: 'production',
  entry: './src/main.tsx',
  output: { path: `${__dirname}/dist/webpack` },
  resolve: { extensions: ['.tsx', '.ts', '.js'] },
  module: { rules: [{ test: /\.[jt]sx?$/, exclude: /node_modules/, use: 'babel-loader' }] },
  performance: false,
};
