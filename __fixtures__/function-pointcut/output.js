import { readyV1 as _ready, functionSiteV2 as _functionSite, holdMembersV1 as _holdMembers } from "babel-plugin-aspects/runtime";
import { Spy as _Spy } from "./spy.js";
var _findSite = /*#__PURE__*/_functionSite({
  name: "find",
  kind: "function",
  parameters: ["id"],
  pointcuts: {
    "./__fixtures__/function-pointcut/spy.js#Spy": () => _Spy
  }
}, find);
export const first = find(1);
function find(id) {
  const _call = _ready(_findSite, "find").begin(this, {
    id
  });
  let _result, _done;
  try {
    if (_findSite.enter(_call)) {
      ({
        id
      } = _call.parameters);
      _result = id;
      _done = _findSite.exit(_call, _result);
      _result = _call.result;
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    if (!_done) _result = _findSite.finish(_call);
  }
  return _result;
}
const _repo_allSite = /*#__PURE__*/_functionSite({
  name: "all",
  className: "repo",
  pointcuts: {
    "./__fixtures__/function-pointcut/spy.js#Spy": () => _Spy
  }
});
export const repo = /*#__PURE__*/_holdMembers({
  all() {
    const _call = _repo_allSite.begin(this, {});
    let _result, _done;
    try {
      if (_repo_allSite.enter(_call)) {
        _result = [first];
        _done = _repo_allSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _repo_allSite.finish(_call);
    }
    return _result;
  }
}, [_repo_allSite]);
const _frozenSite = /*#__PURE__*/_functionSite({
  name: "frozen",
  kind: "function",
  pointcuts: {
    "./__fixtures__/function-pointcut/spy.js#Spy": () => _Spy
  }
});
export const frozen = Object.freeze(/*#__PURE__*/_frozenSite.hold(() => {
  const _call = _frozenSite.begin(void 0, {});
  let _result, _done;
  try {
    if (_frozenSite.enter(_call)) {
      _result = repo.all();
      _done = _frozenSite.exit(_call, _result);
      _result = _call.result;
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    if (!_done) _result = _frozenSite.finish(_call);
  }
  return _result;
}));