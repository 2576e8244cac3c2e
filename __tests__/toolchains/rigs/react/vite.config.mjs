import babel from '@rolldown/plugin-babel';

export default {
  plugins: [babel({ presets: ['babel-plugin-aspects/preset'] })],
  build: { outDir: 'dist/vite' },
};
