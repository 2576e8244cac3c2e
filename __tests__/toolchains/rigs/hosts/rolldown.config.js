import aspects from 'babel-plugin-aspects/unplugin';

export default {
  plugins: [aspects.rolldown()],
  input: 'src/main.ts',
  output: { dir: 'dist', sourcemap: true },
};
