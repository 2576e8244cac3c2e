import aspects from 'babel-plugin-aspects/unplugin';

export default {
  plugins: [aspects.farm()],
  compilation: { input: { main: './src/main.ts' }, output: { targetEnv: 'node' }, persistentCache: false },
};
