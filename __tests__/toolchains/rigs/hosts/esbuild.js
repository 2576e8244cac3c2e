import aspects from 'babel-plugin-aspects/unplugin';
import { build } from 'esbuild';

await build({
  plugins: [aspects.esbuild()],
  entryPoints: ['src/main.ts'],
  bundle: true,
  sourcemap: true,
  outdir: 'dist',
});
