import { functionSiteV3 as _functionSite } from "babel-plugin-aspects/runtime";
import { weave } from 'babel-plugin-aspects/runtime';
import { Spy } from './spy';
export const load = (id, page = 1) => {
  const _call = _loadSite.begin(void 0, {
    id,
    page
  });
  let _done;
  try {
    if (_loadSite.enter(_call)) {
      ({
        id,
        page
      } = _call.parameters);
      _done = _loadSite.exit(_call, id + page);
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    return _done ? _call.result : _loadSite.finish(_call);
  }
};
const _loadSite = /*#__PURE__*/_functionSite("load", ["id", "page"], {
  fingerprint: "qBCn7Wrl",
  ownName: "load",
  aspects: () => [Spy]
}, load);