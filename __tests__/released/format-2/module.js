"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.exempt = exports.early = exports.Account = void 0;
exports.makeCounter = makeCounter;
exports.named = named;
exports.repo = void 0;
var _runtime = require("babel-plugin-aspects/runtime");
var _watch = require("./watch.js");
let _initProto, _payDecs, _closedDecs, _amountDecs, _init_amount, _init_extra_amount, _computedKey;
function _applyDecs(e, t, n, r, o, i) { var a, c, u, s, f, l, p, d = Symbol.metadata || Symbol.for("Symbol.metadata"), m = Object.defineProperty, h = Object.create, y = [h(null), h(null)], v = t.length; function g(t, n, r) { return function (o, i) { n && (i = o, o = e); for (var a = 0; a < t.length; a++) i = t[a].apply(o, r ? [i] : []); return r ? i : o; }; } function b(e, t, n, r) { if ("function" != typeof e && (r || void 0 !== e)) throw new TypeError(t + " must " + (n || "be") + " a function" + (r ? "" : " or undefined")); return e; } function applyDec(e, t, n, r, o, i, u, s, f, l, p) { function d(e) { if (!p(e)) throw new TypeError("Attempted to access private element on non-instance"); } var h = [].concat(t[0]), v = t[3], w = !u, D = 1 === o, S = 3 === o, j = 4 === o, E = 2 === o; function I(t, n, r) { return function (o, i) { return n && (i = o, o = e), r && r(o), P[t].call(o, i); }; } if (!w) { var P = {}, k = [], F = S ? "get" : j || D ? "set" : "value"; if (f ? (l || D ? P = { get: _setFunctionName(function () { return v(this); }, r, "get"), set: function (e) { t[4](this, e); } } : P[F] = v, l || _setFunctionName(P[F], r, E ? "" : F)) : l || (P = Object.getOwnPropertyDescriptor(e, r)), !l && !f) { if ((c = y[+s][r]) && 7 !== (c ^ o)) throw Error("Decorating two elements with the same name (" + P[F].name + ") is not supported yet"); y[+s][r] = o < 3 ? 1 : o; } } for (var N = e, O = h.length - 1; O >= 0; O -= n ? 2 : 1) { var T = b(h[O], "A decorator", "be", !0), z = n ? h[O - 1] : void 0, A = {}, H = { kind: ["field", "accessor", "method", "getter", "setter", "class"][o], name: r, metadata: a, addInitializer: function (e, t) { if (e.v) throw new TypeError("attempted to call addInitializer after decoration was finished"); b(t, "An initializer", "be", !0), i.push(t); }.bind(null, A) }; if (w) c = T.call(z, N, H), A.v = 1, b(c, "class decorators", "return") && (N = c);else if (H.static = s, H.private = f, c = H.access = { has: f ? p.bind() : function (e) { return r in e; } }, j || (c.get = f ? E ? function (e) { return d(e), P.value; } : I("get", 0, d) : function (e) { return e[r]; }), E || S || (c.set = f ? I("set", 0, d) : function (e, t) { e[r] = t; }), N = T.call(z, D ? { get: P.get, set: P.set } : P[F], H), A.v = 1, D) { if ("object" == typeof N && N) (c = b(N.get, "accessor.get")) && (P.get = c), (c = b(N.set, "accessor.set")) && (P.set = c), (c = b(N.init, "accessor.init")) && k.unshift(c);else if (void 0 !== N) throw new TypeError("accessor decorators must return an object with get, set, or init properties or undefined"); } else b(N, (l ? "field" : "method") + " decorators", "return") && (l ? k.unshift(N) : P[F] = N); } return o < 2 && u.push(g(k, s, 1), g(i, s, 0)), l || w || (f ? D ? u.splice(-1, 0, I("get", s), I("set", s)) : u.push(E ? P[F] : b.call.bind(P[F])) : m(e, r, P)), N; } function w(e) { return m(e, d, { configurable: !0, enumerable: !0, value: a }); } return void 0 !== i && (a = i[d]), a = h(null == a ? null : a), f = [], l = function (e) { e && f.push(g(e)); }, p = function (t, r) { for (var i = 0; i < n.length; i++) { var a = n[i], c = a[1], l = 7 & c; if ((8 & c) == t && !l == r) { var p = a[2], d = !!a[3], m = 16 & c; applyDec(t ? e : e.prototype, a, m, d ? "#" + p : _toPropertyKey(p), l, l < 2 ? [] : t ? s = s || [] : u = u || [], f, !!t, d, r, t && d ? function (t) { return _checkInRHS(t) === e; } : o); } } }, p(8, 0), p(0, 0), p(8, 1), p(0, 1), l(u), l(s), c = f, v || w(e), { e: c, get c() { var n = []; return v && [w(e = applyDec(e, [t], r, e.name, 5, n)), g(n, 1)]; } }; }
function _toPropertyKey(t) { var i = _toPrimitive(t, "string"); return "symbol" == typeof i ? i : i + ""; }
function _toPrimitive(t, e) { if ("object" != typeof t && "function" != typeof t || !t) return t; for (var i, o, r = _toPrimitive.call, n = "undefined" != typeof Symbol && null != (i = t[Symbol.toPrimitive]), f = n ? 1 : 2; f--;) if ((n || "function" == typeof (i = "string" === e == !f ? t.valueOf : t.toString)) && ("object" != typeof (o = n ? r.call(i, t, e || "default") : r.call(i, t)) && "function" != typeof o || !o)) return o; throw new TypeError(n ? "@@toPrimitive must return a primitive value." : "Cannot convert object to primitive value"); }
function _setFunctionName(e, t, n) { "symbol" == typeof t && (t = void 0 !== (t = t.description) ? "[" + t + "]" : ""); try { Object.defineProperty(e, "name", { configurable: !0, value: n ? n + " " + t : t }); } catch (e) {} return e; }
function _checkInRHS(e) { if (Object(e) !== e) throw TypeError("right-hand side of 'in' should be an object, got " + (null !== e ? typeof e : "null")); return e; }
function _applyPointcuts(_site) {
  (0, _runtime.pointcutsV2)(_site, "Litao-r_", {
    "./watch.js#Watch": () => _watch.Watch
  });
}
var _innerSite = /*#__PURE__*/(0, _runtime.nestedSiteV1)("inner", [], _applyPointcuts);
var _stepSite = /*#__PURE__*/(0, _runtime.nestedSiteV1)("step", ["by"], _applyPointcuts);
var _countSite = /*#__PURE__*/(0, _runtime.nestedSiteV1)("count", [], {
  kind: "getter",
  pointcuts: _applyPointcuts
});
var _keySite = /*#__PURE__*/(0, _runtime.nestedSiteV1)("[key]", [], _applyPointcuts);
var _resetSite = /*#__PURE__*/(0, _runtime.nestedSiteV1)("reset", [], _applyPointcuts);
var _hoistedSite = /*#__PURE__*/(0, _runtime.functionSiteV3)("hoisted", ["amount"], _applyPointcuts, hoisted);
const early = exports.early = hoisted(1);
function hoisted(amount) {
  const _call = (0, _runtime.readyV1)(_hoistedSite, "hoisted").begin(this, {
    amount
  });
  let _done;
  try {
    if (_hoistedSite.enter(_call)) {
      const _innerClosure = (0, _runtime.readyV1)(_innerSite, "inner").hold(inner);
      ({
        amount
      } = _call.parameters);
      function inner() {
        const _call = _innerSite.begin(this, {}, _innerClosure);
        let _done;
        try {
          if (_innerSite.enter(_call)) {
            _done = _innerSite.exit(_call, amount + 1);
          }
        } catch (_error) {
          _call.failed = true;
          _call.error = _error;
        } finally {
          return _done ? _call.result : _innerSite.finish(_call);
        }
      }
      _done = _hoistedSite.exit(_call, inner());
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    return _done ? _call.result : _hoistedSite.finish(_call);
  }
}
function named(amount) {
  const _call = (0, _runtime.readyV1)(_namedSite, "named").begin(this, {
    amount
  });
  let _done;
  try {
    if (_namedSite.enter(_call)) {
      ({
        amount
      } = _call.parameters);
      _done = _namedSite.exit(_call, amount);
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    return _done ? _call.result : _namedSite.finish(_call);
  }
}
var _makeCounterSite = /*#__PURE__*/(0, _runtime.functionSiteV3)("makeCounter", ["count", "more"], _applyPointcuts, makeCounter);
var _namedSite = /*#__PURE__*/(0, _runtime.functionSiteV3)("named", ["amount"], {
  fingerprint: "6Ad48usK",
  tuned: /*#__PURE__*/(0, _runtime.tuneV1)({
    copy: (from, to) => (to.amount = from.amount, to),
    peek: (hook, call) => ("amount" in call.parameters, hook(call))
  }),
  pointcuts: _applyPointcuts,
  aspects: () => [_watch.Double]
}, named);
const exempt = () => {
  const _call = _exemptSite.begin(void 0, {});
  let _done;
  try {
    if (_exemptSite.enter(_call)) {
      _done = _exemptSite.exit(_call, 'exempt');
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    return _done ? _call.result : _exemptSite.finish(_call);
  }
};
exports.exempt = exempt;
const _exemptSite = /*#__PURE__*/(0, _runtime.functionSiteV3)("exempt", [], {
  fingerprint: "68hg5zSQ",
  pointcuts: _applyPointcuts,
  ownName: "exempt",
  aspects: () => [(0, _runtime.without)(_watch.Watch)]
}, exempt);
const _repo_findSite = /*#__PURE__*/(0, _runtime.functionSiteV3)("find", ["id"], {
  blanks: [{
    id: 0
  }],
  pointcuts: _applyPointcuts,
  className: "repo"
});
const _repo_replacedSite = /*#__PURE__*/(0, _runtime.functionSiteV3)("replaced", [], {
  pointcuts: _applyPointcuts,
  className: "repo"
});
const repo = exports.repo = /*#__PURE__*/(0, _runtime.holdMembersV1)({
  find({
    id
  }) {
    const _call = _repo_findSite.begin(this, {
      id
    });
    let _done;
    try {
      if (_repo_findSite.enter(_call)) {
        ({
          id
        } = _call.parameters);
        _done = _repo_findSite.exit(_call, `row ${id}`);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _repo_findSite.finish(_call);
    }
  },
  replaced() {
    const _call = _repo_replacedSite.begin(this, {});
    let _done;
    try {
      if (_repo_replacedSite.enter(_call)) {
        _done = _repo_replacedSite.exit(_call);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _repo_replacedSite.finish(_call);
    }
  },
  ...(0, _runtime.spreadOverV1)({
    replaced: 1
  }, [_repo_findSite, _repo_replacedSite])
}, [_repo_findSite, _repo_replacedSite]);
function makeCounter(count, more) {
  const _call = (0, _runtime.readyV1)(_makeCounterSite, "makeCounter").begin(this, {
    count,
    more
  });
  let _done;
  try {
    if (_makeCounterSite.enter(_call)) {
      ({
        count,
        more
      } = _call.parameters);
      const step = (by = 1) => {
        const _call = _stepSite.begin(this, {
          by
        }, _stepClosure);
        let _done;
        try {
          if (_stepSite.enter(_call)) {
            ({
              by
            } = _call.parameters);
            _done = _stepSite.exit(_call, count += by);
          }
        } catch (_error) {
          _call.failed = true;
          _call.error = _error;
        } finally {
          return _done ? _call.result : _stepSite.finish(_call);
        }
      };
      const _stepClosure = (0, _runtime.readyV1)(_stepSite, "step").hold(step);
      const key = 'computed';
      let _objectValue, _partValue, _part2Value, _countClosure, _keyClosure, _resetClosure;
      _done = _makeCounterSite.exit(_call, (_objectValue = {
        step,
        get count() {
          const _call = _countSite.begin(this, {}, _countClosure);
          let _done;
          try {
            if (_countSite.enter(_call)) {
              _done = _countSite.exit(_call, count);
            }
          } catch (_error) {
            _call.failed = true;
            _call.error = _error;
          } finally {
            return _done ? _call.result : _countSite.finish(_call);
          }
        },
        [_partValue = (0, _runtime.readyV1)(_countSite, "count").key(key)]() {
          const _call = _keySite.begin(this, {}, _keyClosure);
          let _done;
          try {
            if (_keySite.enter(_call)) {
              _done = _keySite.exit(_call, key);
            }
          } catch (_error) {
            _call.failed = true;
            _call.error = _error;
          } finally {
            return _done ? _call.result : _keySite.finish(_call);
          }
        },
        reset() {
          const _call = _resetSite.begin(this, {}, _resetClosure);
          let _done;
          try {
            if (_resetSite.enter(_call)) {
              count = 0;
              _done = _resetSite.exit(_call);
            }
          } catch (_error) {
            _call.failed = true;
            _call.error = _error;
          } finally {
            return _done ? _call.result : _resetSite.finish(_call);
          }
        },
        ...(_part2Value = more)
      }, _countClosure = (0, _runtime.readyV1)(_countSite, "count").holdMember(_objectValue, "count", [{
        [_partValue]: true
      }, _part2Value]), _keyClosure = (0, _runtime.readyV1)(_keySite, "[key]").holdMember(_objectValue, _partValue, [{
        ["reset"]: true
      }, _part2Value]), _resetClosure = (0, _runtime.readyV1)(_resetSite, "reset").holdMember(_objectValue, "reset", [_part2Value]), _objectValue));
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    return _done ? _call.result : _makeCounterSite.finish(_call);
  }
}
const _BaseClass = (0, _runtime.classSiteV2)("Base");
const _constructorSite = (0, _runtime.constructorSiteV1)(_BaseClass, ["owner"], _applyPointcuts);
const _inheritedSite = _BaseClass.member("inherited", [], _applyPointcuts);
class Base {
  constructor(owner) {
    this.owner = owner;
    const _construction = _constructorSite.begin(this, {
      owner
    });
    try {
      _constructorSite.enter(_construction);
      if (_construction.parameters.owner !== owner) this.owner = _construction.parameters.owner;
      ({
        owner
      } = _construction.parameters);
    } catch (_error) {
      _construction.failed = true;
      _construction.error = _error;
    } finally {
      return _constructorSite.finish(_construction);
    }
  }
  inherited() {
    const _call = _inheritedSite.begin(this, {});
    let _done;
    try {
      if (_inheritedSite.enter(_call)) {
        _done = _inheritedSite.exit(_call, 'inherited');
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _inheritedSite.finish(_call);
    }
  }
}
_BaseClass.define(Base);
const _AccountClass = (0, _runtime.classSiteV2)("Account");
const _constructor2Site = (0, _runtime.constructorSiteV1)(_AccountClass, ["owner", "limit"], _applyPointcuts);
const _chargeSite = _AccountClass.member("#charge", ["amount"], {
  private: true,
  hidden: true,
  pointcuts: _applyPointcuts
});
const _sizeGetSite = _AccountClass.member("#size", [], {
  kind: "getter",
  private: true,
  hidden: true,
  pointcuts: _applyPointcuts
});
const _paySite = _AccountClass.member("pay", ["amount"], {
  fingerprint: "JfUI0Oop",
  tuned: (0, _runtime.tuneV1)({
    copy: (from, to) => (to.amount = from.amount, to),
    peek: (hook, call) => ("amount" in call.parameters, hook(call))
  }),
  pointcuts: _applyPointcuts
});
const _closedSite = _AccountClass.member("closed", [], {
  returnType: "string[]",
  fingerprint: "n0IDPFjQ",
  fallback: () => [],
  pointcuts: _applyPointcuts
});
const _amountGetSite = _AccountClass.member("amount", [], {
  kind: "getter",
  fingerprint: "eXtCQTvK",
  pointcuts: _applyPointcuts
});
const _amountSetSite = _AccountClass.member("amount", ["value"], {
  kind: "setter",
  fingerprint: "eXtCQTvK",
  tuned: (0, _runtime.tuneV1)({
    copy: (from, to) => (to.value = from.value, to),
    peek: (hook, call) => ("value" in call.parameters, hook(call))
  }),
  pointcuts: _applyPointcuts
}, _amountGetSite);
const _handleSite = _AccountClass.member("handle", ["items"], {
  field: true,
  rest: "items",
  pointcuts: _applyPointcuts
});
const _laterSite = _AccountClass.member("later", [], {
  async: true,
  pointcuts: _applyPointcuts
});
const _eachSite = _AccountClass.member("each", [], {
  generator: true,
  pointcuts: _applyPointcuts
});
const _pagesSite = _AccountClass.member("pages", [], {
  async: true,
  generator: true,
  pointcuts: _applyPointcuts
});
const _SymboltoPrimitiveSite = _AccountClass.member(void 0, [], {
  fingerprint: "8jInC1xG",
  pointcuts: _applyPointcuts
});
(0, _runtime.inheritV1)(_AccountClass, [{
  reference: "./watch.js#Watch",
  read: () => _watch.Watch
}]);
class Account extends Base {
  static {
    [_init_amount, _init_extra_amount, _initProto] = _applyDecs(this, [], [[_payDecs, 2, "pay"], [_closedDecs, 2, "closed"], [_amountDecs, 1, "amount"]], 0, void 0, Base).e;
  }
  static #_private2Value = _sizeGetSite.take(function () {
    return this.#size;
  });
  #_privateValue = (_initProto(this), _chargeSite.take(this.#charge));
  #fee = 1;
  constructor(owner, limit) {
    const _construction = _constructor2Site.begin(void 0, {
      owner,
      limit
    });
    let _result;
    try {
      _constructor2Site.enter(_construction);
      ({
        owner,
        limit
      } = _construction.parameters);
      super(owner);
      this.limit = limit;
      _construction.target = this;
      if (limit < 0) return _result = {
        refused: true
      };
    } catch (_error) {
      _construction.failed = true;
      _construction.error = _error;
    } finally {
      return _constructor2Site.finish(_construction, _result);
    }
  }
  #charge(amount) {
    const _call = _chargeSite.begin(this, {
      amount
    });
    let _done;
    try {
      if (_chargeSite.enter(_call)) {
        ({
          amount
        } = _call.parameters);
        _done = _chargeSite.exit(_call, amount + this.#fee);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _chargeSite.finish(_call);
    }
  }
  get #size() {
    const _call = _sizeGetSite.begin(this, {});
    let _done;
    try {
      if (_sizeGetSite.enter(_call)) {
        _done = _sizeGetSite.exit(_call, this.limit);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _sizeGetSite.finish(_call);
    }
  }
  pay(amount) {
    const _call = _paySite.begin(this, {
      amount
    });
    let _result, _done;
    try {
      if (_paySite.enter(_call)) {
        ({
          amount
        } = _call.parameters);
        _body: {
          if (amount > this.#size) {
            _result = -1;
            break _body;
          }
          _result = this.#charge(amount);
        }
        _done = _paySite.exit(_call, _result);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _paySite.finish(_call);
    }
  }
  closed() {
    const _call = _closedSite.begin(this, {});
    let _done;
    try {
      if (_closedSite.enter(_call)) {
        _done = _closedSite.exit(_call, ['open']);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _closedSite.finish(_call);
    }
  }
  #A = _init_amount(this, 3);
  get amount() {
    return this.#A;
  }
  set amount(v) {
    this.#A = v;
  }
  handle = (_init_extra_amount(this), _handleSite.field(this, {
    handle: (...items) => {
      const _call = _handleSite.begin(this, {
        items
      });
      let _done;
      try {
        if (_handleSite.enter(_call)) {
          ({
            items
          } = _call.parameters);
          _done = _handleSite.exit(_call, items.length);
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        return _done ? _call.result : _handleSite.finish(_call);
      }
    }
  }));
  async later() {
    const _call = _laterSite.begin(this, {});
    let _done;
    try {
      if (_laterSite.enter(_call) || _call.pending && (await _laterSite.wait(_call), _laterSite.admits(_call))) {
        _done = _laterSite.exit(_call, 'later');
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _laterSite.finish(_call);
    }
  }
  *each() {
    const _call = _eachSite.begin(this, {});
    let _result, _done;
    try {
      if (_eachSite.enter(_call)) {
        yield 1;
        _result = 2;
        _done = _eachSite.exit(_call, _result);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (_done) _result = _call.result;else _result = _eachSite.finish(_call);
    }
    return _result;
  }
  async *pages() {
    const _call = _pagesSite.begin(this, {});
    let _result, _done;
    try {
      if (_pagesSite.enter(_call) || _call.pending && (await _pagesSite.wait(_call), _pagesSite.admits(_call))) {
        yield 3;
        _done = _pagesSite.exit(_call);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (_done) _result = _call.result;else {
        _result = _pagesSite.finish(_call);
        if (_pagesSite.isThenable(_result)) _result = await _result;
      }
    }
    if (_result !== void 0) return _result;
  }
  [(_payDecs = [_paySite.use(_watch.Double), _paySite.use(_watch.Through)], _closedDecs = _closedSite.use(_watch.Stop), _amountDecs = [_amountGetSite.use(_watch.Double), (_target, _key, _storage = _target) => ({
    get: function () {
      const _call = _amountGetSite.begin(this, {});
      let _done;
      try {
        if (_amountGetSite.enter(_call)) {
          _done = _amountGetSite.exit(_call, _storage.get.call(this));
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        return _done ? _call.result : _amountGetSite.finish(_call);
      }
    },
    set: function (value) {
      const _call = _amountSetSite.begin(this, {
        value
      });
      let _done;
      try {
        if (_amountSetSite.enter(_call)) {
          ({
            value
          } = _call.parameters);
          _done = _amountSetSite.exit(_call, _storage.set.call(this, value));
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        return _done ? _call.result : _amountSetSite.finish(_call);
      }
    }
  })], _computedKey = _SymboltoPrimitiveSite.key(Symbol.toPrimitive))]() {
    const _call = _SymboltoPrimitiveSite.begin(this, {});
    let _done;
    try {
      if (_SymboltoPrimitiveSite.enter(_call)) {
        _done = _SymboltoPrimitiveSite.exit(_call, 'account');
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _SymboltoPrimitiveSite.finish(_call);
    }
  }
}
exports.Account = Account;
_AccountClass.define(Account);
