"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.Point = Point;
exports.Users = exports.Roles = void 0;
exports.cached = cached;
exports.default = _default;
exports.literal = exports.hoisted = exports.held = exports.exempt = exports.early = void 0;
exports.named = named;
exports.unmatched = exports.repo = void 0;
var _runtime = require("babel-plugin-aspects/runtime");
var _watch = require("./watch.js");
var _dec, _class; // Uses each entry point for functions, and inheritV1. module.js beside this is its output, as released, with the
// pointcuts { aspect: './watch.js#Watch', functions: ['*', '!unmatched'] } and { the same, classes: 'Roles', members: 'l*' }.
var _twiceSite = /*#__PURE__*/(0, _runtime.functionSiteV2)({
  name: "twice",
  kind: "function",
  parameters: ["amount"],
  returnType: "number",
  fallback: () => 0,
  pointcuts: {
    "./watch.js#Watch": () => _watch.Watch
  }
}, twice);
const hoisted = exports.hoisted = twice(2);
function twice(amount) {
  const _call = (0, _runtime.readyV1)(_twiceSite, "twice").begin(this, {
    amount
  });
  let _result, _done;
  try {
    if (_twiceSite.enter(_call)) {
      ({
        amount
      } = _call.parameters);
      _result = amount * 2;
      _done = _twiceSite.exit(_call, _result);
      _result = _call.result;
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    if (!_done) _result = _twiceSite.finish(_call);
  }
  return _result;
}
function Point(x) {
  const _newTarget = (0, _runtime.readyV1)(_PointSite, "Point").resuming ? (0, _runtime.readyV1)(_PointSite, "Point").resuming.newTarget : new.target;
  const _call = (0, _runtime.readyV1)(_PointSite, "Point").begin(this, {
    x
  });
  _call.newTarget = _newTarget;
  let _result, _done;
  try {
    if (_PointSite.enter(_call)) {
      ({
        x
      } = _call.parameters);
      _body: {
        if (!_newTarget) {
          _result = new Point(x);
          break _body;
        }
        this.x = x;
      }
      _done = _PointSite.exit(_call, _result);
      _result = _call.result;
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    if (!_done) _result = _PointSite.finish(_call);
  }
  return _result;
}
var _PointSite = /*#__PURE__*/(0, _runtime.functionSiteV2)({
  name: "Point",
  kind: "function",
  parameters: ["x"],
  pointcuts: {
    "./watch.js#Watch": () => _watch.Watch
  }
}, Point);
let early = exports.early = void 0;
try {
  named(1);
} catch (error) {
  exports.early = early = error.message;
}
function named(amount) {
  const _call = (0, _runtime.readyV1)(_namedSite, "named").begin(this, {
    amount
  });
  let _result, _done;
  try {
    if (_namedSite.enter(_call)) {
      ({
        amount
      } = _call.parameters);
      _result = amount;
      _done = _namedSite.exit(_call, _result);
      _result = _call.result;
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    if (!_done) _result = _namedSite.finish(_call);
  }
  return _result;
}
var _namedSite = /*#__PURE__*/(0, _runtime.functionSiteV2)({
  name: "named",
  kind: "function",
  parameters: ["amount"],
  tuned: /*#__PURE__*/(0, _runtime.tuneV1)({
    copy: (from, to) => (to.amount = from.amount, to),
    peek: (hook, call) => ("amount" in call.parameters, hook(call))
  }),
  pointcuts: {
    "./watch.js#Watch": () => _watch.Watch
  },
  aspects: () => [_watch.Double, _watch.Through]
}, named);
const literal = () => {
  const _call = _literalSite.begin(void 0, {});
  let _result, _done;
  try {
    if (_literalSite.enter(_call)) {
      _result = 'ran';
      _done = _literalSite.exit(_call, _result);
      _result = _call.result;
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    if (!_done) _result = _literalSite.finish(_call);
  }
  return _result;
};
exports.literal = literal;
const _literalSite = /*#__PURE__*/(0, _runtime.functionSiteV2)({
  name: "literal",
  kind: "function",
  returnType: "string",
  fallback: () => "",
  ownName: "literal",
  pointcuts: {
    "./watch.js#Watch": () => _watch.Watch
  },
  aspects: () => [_watch.Stop]
}, literal);
const exempt = () => {
  const _call = _exemptSite.begin(void 0, {});
  let _result, _done;
  try {
    if (_exemptSite.enter(_call)) {
      _result = 'exempt';
      _done = _exemptSite.exit(_call, _result);
      _result = _call.result;
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    if (!_done) _result = _exemptSite.finish(_call);
  }
  return _result;
};
exports.exempt = exempt;
const _exemptSite = /*#__PURE__*/(0, _runtime.functionSiteV2)({
  name: "exempt",
  kind: "function",
  ownName: "exempt",
  pointcuts: {
    "./watch.js#Watch": () => _watch.Watch
  },
  aspects: () => [(0, _runtime.without)(_watch.Watch)]
}, exempt);
const _heldSite = /*#__PURE__*/(0, _runtime.functionSiteV2)({
  name: "held",
  kind: "function",
  parameters: ["a", "c"],
  parameterPaths: {
    c: ["b"]
  },
  blanks: [{
    a: 0,
    b: [0]
  }],
  pointcuts: {
    "./watch.js#Watch": () => _watch.Watch
  }
});
const held = exports.held = Object.freeze(/*#__PURE__*/_heldSite.hold(({
  a,
  b: [c]
}) => {
  const _call = _heldSite.begin(void 0, {
    a,
    c
  });
  let _result, _done;
  try {
    if (_heldSite.enter(_call)) {
      ({
        a,
        c
      } = _call.parameters);
      _result = a + c;
      _done = _heldSite.exit(_call, _result);
      _result = _call.result;
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    if (!_done) _result = _heldSite.finish(_call);
  }
  return _result;
}));
const unmatched = amount => {
  const _anonymousSite = (0, _runtime.functionSiteV2)({
    name: "",
    kind: "function",
    parameters: ["n"]
  });
  const _anonymous2Site = (0, _runtime.functionSiteV2)({
    name: "",
    kind: "function",
    parameters: ["amount"]
  });
  return (0, _runtime.weave)([_watch.Double], (n = amount) => {
    const _call = _anonymousSite.begin(void 0, {
      n
    });
    let _result, _done;
    try {
      if (_anonymousSite.enter(_call)) {
        ({
          n
        } = _call.parameters);
        _result = n;
        _done = _anonymousSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _anonymousSite.finish(_call);
    }
    return _result;
  }, _anonymousSite)() + (0, _runtime.weave)([_watch.Double], amount => {
    const _call = _anonymous2Site.begin(void 0, {
      amount
    });
    let _result, _done;
    try {
      if (_anonymous2Site.enter(_call)) {
        ({
          amount
        } = _call.parameters);
        _result = amount;
        _done = _anonymous2Site.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _anonymous2Site.finish(_call);
    }
    return _result;
  }, _anonymous2Site)(amount);
};
exports.unmatched = unmatched;
const _repo_replacedSite = /*#__PURE__*/(0, _runtime.functionSiteV2)({
  name: "replaced",
  className: "repo",
  pointcuts: {
    "./watch.js#Watch": () => _watch.Watch
  }
});
const _repo_findSite = /*#__PURE__*/(0, _runtime.functionSiteV2)({
  name: "find",
  parameters: ["id"],
  className: "repo",
  pointcuts: {
    "./watch.js#Watch": () => _watch.Watch
  }
});
const _repo_sizeSite = /*#__PURE__*/(0, _runtime.functionSiteV2)({
  kind: "getter",
  className: "repo",
  pointcuts: {
    "./watch.js#Watch": () => _watch.Watch
  }
});
const repo = exports.repo = /*#__PURE__*/(0, _runtime.holdMembersV1)({
  __proto__: {
    find: id => `row ${id}`
  },
  replaced() {
    const _call = _repo_replacedSite.begin(this, {});
    let _result, _done;
    try {
      if (_repo_replacedSite.enter(_call)) {
        _done = _repo_replacedSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _repo_replacedSite.finish(_call);
    }
    return _result;
  },
  find(id) {
    const _call = _repo_findSite.begin(this, {
      id
    });
    let _result, _done;
    try {
      if (_repo_findSite.enter(_call)) {
        ({
          id
        } = _call.parameters);
        _result = super.find(id);
        _done = _repo_findSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _repo_findSite.finish(_call);
    }
    return _result;
  },
  get [_repo_sizeSite.key('si' + 'ze')]() {
    const _call = _repo_sizeSite.begin(this, {});
    let _result, _done;
    try {
      if (_repo_sizeSite.enter(_call)) {
        _result = 3;
        _done = _repo_sizeSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _repo_sizeSite.finish(_call);
    }
    return _result;
  },
  ...(0, _runtime.spreadOverV1)({
    replaced: Math.abs
  }, [_repo_replacedSite, _repo_findSite, _repo_sizeSite])
}, [_repo_replacedSite, _repo_findSite, _repo_sizeSite]);
async function cached(_arg) {
  'use cache';

  return (0, _runtime.readyV1)(_cachedSite, "cached").resumeIn(async id => {
    const _call = (0, _runtime.readyV1)(_cachedSite, "cached").begin(void 0, {
      id
    });
    let _result, _done;
    try {
      if (_cachedSite.enter(_call) || _call.pending && (await _cachedSite.wait(_call), _cachedSite.admits(_call))) {
        ({
          id
        } = _call.parameters);
        _result = id;
        _done = _cachedSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _cachedSite.finish(_call);
    }
    return _result;
  })(_arg);
}
var _cachedSite = /*#__PURE__*/(0, _runtime.functionSiteV2)({
  name: "cached",
  kind: "function",
  async: true,
  parameters: ["id"],
  pointcuts: {
    "./watch.js#Watch": () => _watch.Watch
  }
}, cached);
function _default() {
  const _call = (0, _runtime.readyV1)(_defaultSite, "default").begin(this, {});
  let _result, _done;
  try {
    if (_defaultSite.enter(_call)) {
      _result = 'default';
      _done = _defaultSite.exit(_call, _result);
      _result = _call.result;
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    if (!_done) _result = _defaultSite.finish(_call);
  }
  return _result;
}
var _defaultSite = /*#__PURE__*/(0, _runtime.functionSiteV2)({
  name: "default",
  kind: "function",
  ownName: "default",
  pointcuts: {
    "./watch.js#Watch": () => _watch.Watch
  }
}, _default);
class Crud {
  list() {
    return 'list';
  }
  remove() {
    return 'remove';
  }
}
const _RolesClass = (0, _runtime.classSiteV1)("Roles");
(0, _runtime.inheritV1)(_RolesClass, [{
  reference: "./watch.js#Watch",
  read: () => _watch.Watch,
  include: [/^(?:^(?:l(?:(?:(?!(?:^|\/)\.{1,2}(?:\/|$)).)*?))$)$/]
}]);
class Roles extends Crud {}
exports.Roles = Roles;
_RolesClass.define(Roles);
const _UsersClass = (0, _runtime.classSiteV1)("Users");
(0, _runtime.inheritV1)(_UsersClass);
let Users = exports.Users = (_dec = _UsersClass.use(_watch.Watch), _dec(_class = class Users extends Crud {}) || _class);
_UsersClass.define(Users);
