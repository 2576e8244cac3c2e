import aspects from 'babel-plugin-aspects/unplugin';
import { build } from 'esbuild';
import { createUnplugin } from 'unplugin';

await build({
  plugins: [createUnplugin(aspects.raw).esbuild()],
  entryPoints: ['src/main.ts'],
  bundle: true,
  outdir: 'dist',
});
