"use strict";

Object.defineProperty(exports, "__esModule", {
  value: true
});
exports.empty = empty;
exports.flaky = flaky;
exports.generating = generating;
exports.mixed = mixed;
exports.single = single;
var _runtime = require("babel-plugin-aspects/runtime");
function _applyDecs(e, t, n, r, o, i) { var a, c, u, s, f, l, p, d = Symbol.metadata || Symbol.for("Symbol.metadata"), m = Object.defineProperty, h = Object.create, y = [h(null), h(null)], v = t.length; function g(t, n, r) { return function (o, i) { n && (i = o, o = e); for (var a = 0; a < t.length; a++) i = t[a].apply(o, r ? [i] : []); return r ? i : o; }; } function b(e, t, n, r) { if ("function" != typeof e && (r || void 0 !== e)) throw new TypeError(t + " must " + (n || "be") + " a function" + (r ? "" : " or undefined")); return e; } function applyDec(e, t, n, r, o, i, u, s, f, l, p) { function d(e) { if (!p(e)) throw new TypeError("Attempted to access private element on non-instance"); } var h = [].concat(t[0]), v = t[3], w = !u, D = 1 === o, S = 3 === o, j = 4 === o, E = 2 === o; function I(t, n, r) { return function (o, i) { return n && (i = o, o = e), r && r(o), P[t].call(o, i); }; } if (!w) { var P = {}, k = [], F = S ? "get" : j || D ? "set" : "value"; if (f ? (l || D ? P = { get: _setFunctionName(function () { return v(this); }, r, "get"), set: function (e) { t[4](this, e); } } : P[F] = v, l || _setFunctionName(P[F], r, E ? "" : F)) : l || (P = Object.getOwnPropertyDescriptor(e, r)), !l && !f) { if ((c = y[+s][r]) && 7 !== (c ^ o)) throw Error("Decorating two elements with the same name (" + P[F].name + ") is not supported yet"); y[+s][r] = o < 3 ? 1 : o; } } for (var N = e, O = h.length - 1; O >= 0; O -= n ? 2 : 1) { var T = b(h[O], "A decorator", "be", !0), z = n ? h[O - 1] : void 0, A = {}, H = { kind: ["field", "accessor", "method", "getter", "setter", "class"][o], name: r, metadata: a, addInitializer: function (e, t) { if (e.v) throw new TypeError("attempted to call addInitializer after decoration was finished"); b(t, "An initializer", "be", !0), i.push(t); }.bind(null, A) }; if (w) c = T.call(z, N, H), A.v = 1, b(c, "class decorators", "return") && (N = c);else if (H.static = s, H.private = f, c = H.access = { has: f ? p.bind() : function (e) { return r in e; } }, j || (c.get = f ? E ? function (e) { return d(e), P.value; } : I("get", 0, d) : function (e) { return e[r]; }), E || S || (c.set = f ? I("set", 0, d) : function (e, t) { e[r] = t; }), N = T.call(z, D ? { get: P.get, set: P.set } : P[F], H), A.v = 1, D) { if ("object" == typeof N && N) (c = b(N.get, "accessor.get")) && (P.get = c), (c = b(N.set, "accessor.set")) && (P.set = c), (c = b(N.init, "accessor.init")) && k.unshift(c);else if (void 0 !== N) throw new TypeError("accessor decorators must return an object with get, set, or init properties or undefined"); } else b(N, (l ? "field" : "method") + " decorators", "return") && (l ? k.unshift(N) : P[F] = N); } return o < 2 && u.push(g(k, s, 1), g(i, s, 0)), l || w || (f ? D ? u.splice(-1, 0, I("get", s), I("set", s)) : u.push(E ? P[F] : b.call.bind(P[F])) : m(e, r, P)), N; } function w(e) { return m(e, d, { configurable: !0, enumerable: !0, value: a }); } return void 0 !== i && (a = i[d]), a = h(null == a ? null : a), f = [], l = function (e) { e && f.push(g(e)); }, p = function (t, r) { for (var i = 0; i < n.length; i++) { var a = n[i], c = a[1], l = 7 & c; if ((8 & c) == t && !l == r) { var p = a[2], d = !!a[3], m = 16 & c; applyDec(t ? e : e.prototype, a, m, d ? "#" + p : _toPropertyKey(p), l, l < 2 ? [] : t ? s = s || [] : u = u || [], f, !!t, d, r, t && d ? function (t) { return _checkInRHS(t) === e; } : o); } } }, p(8, 0), p(0, 0), p(8, 1), p(0, 1), l(u), l(s), c = f, v || w(e), { e: c, get c() { var n = []; return v && [w(e = applyDec(e, [t], r, e.name, 5, n)), g(n, 1)]; } }; }
function _toPropertyKey(t) { var i = _toPrimitive(t, "string"); return "symbol" == typeof i ? i : i + ""; }
function _toPrimitive(t, e) { if ("object" != typeof t && "function" != typeof t || !t) return t; for (var i, o, r = _toPrimitive.call, n = "undefined" != typeof Symbol && null != (i = t[Symbol.toPrimitive]), f = n ? 1 : 2; f--;) if ((n || "function" == typeof (i = "string" === e == !f ? t.valueOf : t.toString)) && ("object" != typeof (o = n ? r.call(i, t, e || "default") : r.call(i, t)) && "function" != typeof o || !o)) return o; throw new TypeError(n ? "@@toPrimitive must return a primitive value." : "Cannot convert object to primitive value"); }
function _setFunctionName(e, t, n) { "symbol" == typeof t && (t = void 0 !== (t = t.description) ? "[" + t + "]" : ""); try { Object.defineProperty(e, "name", { configurable: !0, value: n ? n + " " + t : t }); } catch (e) {} return e; }
function _checkInRHS(e) { if (Object(e) !== e) throw TypeError("right-hand side of 'in' should be an object, got " + (null !== e ? typeof e : "null")); return e; }
// Classes that take their aspects as arguments, so that a test can put any runtime's aspects on released output.
function mixed({
  Double,
  without,
  composed
}) {
  let _initProto, _initClass;
  const _AClass = (0, _runtime.classSiteV1)("A");
  const _mSite = _AClass.member({
    name: "m"
  });
  const _kSite = _AClass.member({
    name: "k"
  });
  const _cSite = _AClass.member({
    name: "c"
  });
  let _A;
  class A {
    static {
      ({
        e: [_initProto],
        c: [_A, _initClass]
      } = _applyDecs(this, [_AClass.use(Double)], [[_kSite.use(without(Double)), 2, "k"], [[_cSite.use(without()), _cSite.use(composed)], 2, "c"]]));
    }
    constructor() {
      _initProto(this);
    }
    m() {
      const _call = _mSite.begin(this, {});
      let _result, _done;
      try {
        if (_mSite.enter(_call)) {
          _result = 1;
          _done = _mSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _mSite.finish(_call);
      }
      return _result;
    }
    k() {
      const _call = _kSite.begin(this, {});
      let _result, _done;
      try {
        if (_kSite.enter(_call)) {
          _result = 1;
          _done = _kSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _kSite.finish(_call);
      }
      return _result;
    }
    c() {
      const _call = _cSite.begin(this, {});
      let _result, _done;
      try {
        if (_cSite.enter(_call)) {
          _result = 1;
          _done = _cSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _cSite.finish(_call);
      }
      return _result;
    }
    static {
      _initClass();
    }
  }
  _AClass.define(_A);
  return _A;
}
function single(X) {
  let _initProto2;
  const _A2Class = (0, _runtime.classSiteV1)("A");
  const _m2Site = _A2Class.member({
    name: "m",
    parameters: ["amount"]
  });
  class A {
    static {
      [_initProto2] = _applyDecs(this, [], [[_m2Site.use(X), 2, "m"]]).e;
    }
    constructor() {
      _initProto2(this);
    }
    m(amount) {
      const _call = _m2Site.begin(this, {
        amount
      });
      let _result, _done;
      try {
        if (_m2Site.enter(_call)) {
          ({
            amount
          } = _call.parameters);
          _result = amount;
          _done = _m2Site.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _m2Site.finish(_call);
      }
      return _result;
    }
  }
  _A2Class.define(A);
  return new A();
}
function flaky(X, Y, Z) {
  let _initProto3;
  let n = 0;
  const _A3Class = (0, _runtime.classSiteV1)("A");
  const _m3Site = _A3Class.member({
    name: "m"
  });
  class A {
    static {
      [_initProto3] = _applyDecs(this, [], [[[_m3Site.use(X), _m3Site.use(Y), _m3Site.use(Z)], 2, "m"]]).e;
    }
    constructor() {
      _initProto3(this);
    }
    m() {
      const _call = _m3Site.begin(this, {});
      let _result, _done;
      try {
        if (_m3Site.enter(_call)) {
          if (++n < 3) throw n;
          _result = n;
          _done = _m3Site.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _m3Site.finish(_call);
      }
      return _result;
    }
  }
  _A3Class.define(A);
  return new A();
}
function generating(X, Y) {
  let _initClass2;
  const _A4Class = (0, _runtime.classSiteV1)("A");
  const _m4Site = _A4Class.member({
    name: "m",
    generator: true
  });
  let _A2;
  class A {
    static {
      [_A2, _initClass2] = _applyDecs(this, [_A4Class.use(X), _A4Class.use(Y)], []).c;
    }
    *m() {
      const _call = _m4Site.begin(this, {});
      let _result, _done;
      try {
        if (_m4Site.enter(_call)) {
          yield 1;
          _done = _m4Site.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _m4Site.finish(_call);
      }
      return _result;
    }
    static {
      _initClass2();
    }
  }
  _A4Class.define(_A2);
  return new _A2();
}
function empty(X) {
  let _initClass3;
  const _A5Class = (0, _runtime.classSiteV1)("A");
  let _A3;
  class A {
    static {
      [_A3, _initClass3] = _applyDecs(this, [_A5Class.use(X)], []).c;
    }
    static {
      _initClass3();
    }
  }
  _A5Class.define(_A3);
  return _A3;
}
