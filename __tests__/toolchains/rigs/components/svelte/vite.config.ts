import { svelte } from '@sveltejs/vite-plugin-svelte';
import aspects from 'babel-plugin-aspects/unplugin';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [svelte(), aspects.vite()],
});
