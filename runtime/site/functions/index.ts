export { functionSiteV1, weave } from './weave.js';
