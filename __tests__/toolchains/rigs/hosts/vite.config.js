import aspects from 'babel-plugin-aspects/unplugin';

export default {
  plugins: [aspects.vite()],
  build: { sourcemap: true, modulePreload: false, rolldownOptions: { output: { entryFileNames: 'main.js' } } },
};
