import { functionSiteV2 as _functionSite } from "babel-plugin-aspects/runtime";
import { weave } from 'babel-plugin-aspects/runtime';
import { Spy } from './spy';
export const load = (id, page = 1) => {
  const _call = _loadSite.begin(void 0, {
    id,
    page
  });
  let _result, _done;
  try {
    if (_loadSite.enter(_call)) {
      ({
        id,
        page
      } = _call.parameters);
      _result = id + page;
      _done = _loadSite.exit(_call, _result);
      _result = _call.result;
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    if (!_done) _result = _loadSite.finish(_call);
  }
  return _result;
};
const _loadSite = /*#__PURE__*/_functionSite({
  name: "load",
  kind: "function",
  parameters: ["id", "page"],
  ownName: "load",
  aspects: () => [Spy]
}, load);