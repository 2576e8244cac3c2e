import { readyV1 as _ready, functionSiteV2 as _functionSite } from "babel-plugin-aspects/runtime";
import { weave } from 'babel-plugin-aspects/runtime';
import { Spy } from './spy';
export function load(id) {
  const _call = _ready(_loadSite, "load").begin(this, {
    id
  });
  let _result, _done;
  try {
    if (_loadSite.enter(_call)) {
      ({
        id
      } = _call.parameters);
      _result = id;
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
}
var _loadSite = /*#__PURE__*/_functionSite({
  name: "load",
  kind: "function",
  parameters: ["id"],
  aspects: () => [Spy]
}, load);