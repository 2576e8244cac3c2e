export { weave } from './weave.js';

// For woven code only.
export { functionSiteV2, readyV1 } from './function-site.js';
export { holdMembersV1, spreadOverV1 } from './objects.js';
export { functionSiteV1 } from './weave.js';
