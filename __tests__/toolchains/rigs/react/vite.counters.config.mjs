import babel from '@rolldown/plugin-babel';
import react, { reactCompilerPreset } from '@vitejs/plugin-react';

const pointcuts = [
  { aspect: './src/aspects#Audit', files: 'src/counters/by-pointcut.tsx', functions: '*', include: ['nested'] },
];
const compiler = process.env.REACT_COMPILER === 'off' ? [] : [reactCompilerPreset()];

export default {
  plugins: [react(), babel({ presets: [...compiler, ['babel-plugin-aspects/preset', { pointcuts }]] })],
  optimizeDeps: { entries: 'counters.html' },
};
