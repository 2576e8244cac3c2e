import { functionSiteV1 as _functionSite } from "babel-plugin-aspects/runtime";
import { weave } from 'babel-plugin-aspects/runtime';
import { Spy } from './spy';
const _loadSite = _functionSite({
  name: "load",
  kind: "function",
  parameters: ["id", "page"]
});
export const load = weave([Spy], (id, page = 1) => {
  const _call = _loadSite.begin(void 0, {
    id,
    page
  });
  try {
    if (_loadSite.enter(_call)) {
      ({
        id,
        page
      } = _call.parameters);
      _call.result = id + page;
      _loadSite.exit(_call);
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    if (!_call.done) _loadSite.finish(_call);
  }
  return _call.result;
}, _loadSite);