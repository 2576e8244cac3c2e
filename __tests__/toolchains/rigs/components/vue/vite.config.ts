import vue from '@vitejs/plugin-vue';
import aspects from 'babel-plugin-aspects/unplugin';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [vue(), aspects.vite()],
});
