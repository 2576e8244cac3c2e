import { readyV1 as _ready, functionSiteV3 as _functionSite } from "babel-plugin-aspects/runtime";
import { weave } from 'babel-plugin-aspects/runtime';
import { Spy } from './spy';
export function load(id) {
  const _call = _ready(_loadSite, "load").begin(this, {
    id
  });
  let _done;
  try {
    if (_loadSite.enter(_call)) {
      ({
        id
      } = _call.parameters);
      _done = _loadSite.exit(_call, id);
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    return _done ? _call.result : _loadSite.finish(_call);
  }
}
var _loadSite = /*#__PURE__*/_functionSite("load", ["id"], {
  fingerprint: "610CrepI",
  aspects: () => [Spy]
}, load);