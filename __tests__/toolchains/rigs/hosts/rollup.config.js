import resolve from '@rollup/plugin-node-resolve';
import swc from '@rollup/plugin-swc';
import aspects from 'babel-plugin-aspects/unplugin';
import swcOptions from './swc.cjs';

export default {
  plugins: [aspects.rollup(), swc({ swc: swcOptions }), resolve()],
  input: 'src/main.ts',
  output: { dir: 'dist', sourcemap: true },
};
