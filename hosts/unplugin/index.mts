// `unplugin` is an ES module. Node can refuse to `require` one that another plugin of the same config is importing.
import 'unplugin';

export { default } from './index.js';
