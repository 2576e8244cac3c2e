import { readyV1 as _ready, pointcutsV2 as _pointcuts, functionSiteV3 as _functionSite, holdMembersV1 as _holdMembers } from "babel-plugin-aspects/runtime";
import { Spy as _Spy } from "./spy.js";
function _applyPointcuts(_site) {
  _pointcuts(_site, "lrXC19mL", {
    "./__fixtures__/function-pointcut/spy.js#Spy": () => _Spy
  });
}
var _findSite = /*#__PURE__*/_functionSite("find", ["id"], _applyPointcuts, find);
export const first = find(1);
function find(id) {
  const _call = _ready(_findSite, "find").begin(this, {
    id
  });
  let _done;
  try {
    if (_findSite.enter(_call)) {
      ({
        id
      } = _call.parameters);
      _done = _findSite.exit(_call, id);
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    return _done ? _call.result : _findSite.finish(_call);
  }
}
const _repo_allSite = /*#__PURE__*/_functionSite("all", [], {
  pointcuts: _applyPointcuts,
  className: "repo"
});
export const repo = /*#__PURE__*/_holdMembers({
  all() {
    const _call = _repo_allSite.begin(this, {});
    let _done;
    try {
      if (_repo_allSite.enter(_call)) {
        _done = _repo_allSite.exit(_call, [first]);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _repo_allSite.finish(_call);
    }
  }
}, [_repo_allSite]);
const _frozenSite = /*#__PURE__*/_functionSite("frozen", [], _applyPointcuts);
export const frozen = Object.freeze(/*#__PURE__*/_frozenSite.hold(() => {
  const _call = _frozenSite.begin(void 0, {});
  let _done;
  try {
    if (_frozenSite.enter(_call)) {
      _done = _frozenSite.exit(_call, repo.all());
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    return _done ? _call.result : _frozenSite.finish(_call);
  }
}));