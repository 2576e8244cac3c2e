// Apart from the hooks, because each registration of those would add them to the chain again.
export { useOptions as initialize } from './sources.js';
