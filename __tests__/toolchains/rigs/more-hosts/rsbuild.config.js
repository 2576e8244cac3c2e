import aspects from 'babel-plugin-aspects/unplugin';

export default {
  plugins: [aspects.rsbuild()],
  source: { entry: { main: './src/main.ts' } },
  output: { target: 'node' },
};
