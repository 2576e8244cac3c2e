export { weave } from './weave.js';

// For woven code only.
export { functionSiteV3, readyV1 } from './function-site.js';
export { nestedSiteV1 } from './nested-site.js';
export { holdMembersV1, spreadOverV1 } from './objects.js';

// Those that only the output of earlier releases calls.
export { functionSiteV1, functionSiteV2 } from './earlier-formats.js';
