/* global Bun */
import aspects from 'babel-plugin-aspects/unplugin';

await Bun.build({ plugins: [aspects.bun()], entrypoints: ['src/main.ts'], sourcemap: 'linked', outdir: 'dist' });
