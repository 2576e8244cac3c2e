let _initProto, _initStatic, _initProto2;
function _applyDecs(e, t, n, r, o, i) { var a, c, u, s, f, l, p, d = Symbol.metadata || Symbol.for("Symbol.metadata"), m = Object.defineProperty, h = Object.create, y = [h(null), h(null)], v = t.length; function g(t, n, r) { return function (o, i) { n && (i = o, o = e); for (var a = 0; a < t.length; a++) i = t[a].apply(o, r ? [i] : []); return r ? i : o; }; } function b(e, t, n, r) { if ("function" != typeof e && (r || void 0 !== e)) throw new TypeError(t + " must " + (n || "be") + " a function" + (r ? "" : " or undefined")); return e; } function applyDec(e, t, n, r, o, i, u, s, f, l, p) { function d(e) { if (!p(e)) throw new TypeError("Attempted to access private element on non-instance"); } var h = [].concat(t[0]), v = t[3], w = !u, D = 1 === o, S = 3 === o, j = 4 === o, E = 2 === o; function I(t, n, r) { return function (o, i) { return n && (i = o, o = e), r && r(o), P[t].call(o, i); }; } if (!w) { var P = {}, k = [], F = S ? "get" : j || D ? "set" : "value"; if (f ? (l || D ? P = { get: _setFunctionName(function () { return v(this); }, r, "get"), set: function (e) { t[4](this, e); } } : P[F] = v, l || _setFunctionName(P[F], r, E ? "" : F)) : l || (P = Object.getOwnPropertyDescriptor(e, r)), !l && !f) { if ((c = y[+s][r]) && 7 !== (c ^ o)) throw Error("Decorating two elements with the same name (" + P[F].name + ") is not supported yet"); y[+s][r] = o < 3 ? 1 : o; } } for (var N = e, O = h.length - 1; O >= 0; O -= n ? 2 : 1) { var T = b(h[O], "A decorator", "be", !0), z = n ? h[O - 1] : void 0, A = {}, H = { kind: ["field", "accessor", "method", "getter", "setter", "class"][o], name: r, metadata: a, addInitializer: function (e, t) { if (e.v) throw new TypeError("attempted to call addInitializer after decoration was finished"); b(t, "An initializer", "be", !0), i.push(t); }.bind(null, A) }; if (w) c = T.call(z, N, H), A.v = 1, b(c, "class decorators", "return") && (N = c);else if (H.static = s, H.private = f, c = H.access = { has: f ? p.bind() : function (e) { return r in e; } }, j || (c.get = f ? E ? function (e) { return d(e), P.value; } : I("get", 0, d) : function (e) { return e[r]; }), E || S || (c.set = f ? I("set", 0, d) : function (e, t) { e[r] = t; }), N = T.call(z, D ? { get: P.get, set: P.set } : P[F], H), A.v = 1, D) { if ("object" == typeof N && N) (c = b(N.get, "accessor.get")) && (P.get = c), (c = b(N.set, "accessor.set")) && (P.set = c), (c = b(N.init, "accessor.init")) && k.unshift(c);else if (void 0 !== N) throw new TypeError("accessor decorators must return an object with get, set, or init properties or undefined"); } else b(N, (l ? "field" : "method") + " decorators", "return") && (l ? k.unshift(N) : P[F] = N); } return o < 2 && u.push(g(k, s, 1), g(i, s, 0)), l || w || (f ? D ? u.splice(-1, 0, I("get", s), I("set", s)) : u.push(E ? P[F] : b.call.bind(P[F])) : m(e, r, P)), N; } function w(e) { return m(e, d, { configurable: !0, enumerable: !0, value: a }); } return void 0 !== i && (a = i[d]), a = h(null == a ? null : a), f = [], l = function (e) { e && f.push(g(e)); }, p = function (t, r) { for (var i = 0; i < n.length; i++) { var a = n[i], c = a[1], l = 7 & c; if ((8 & c) == t && !l == r) { var p = a[2], d = !!a[3], m = 16 & c; applyDec(t ? e : e.prototype, a, m, d ? "#" + p : _toPropertyKey(p), l, l < 2 ? [] : t ? s = s || [] : u = u || [], f, !!t, d, r, t && d ? function (t) { return _checkInRHS(t) === e; } : o); } } }, p(8, 0), p(0, 0), p(8, 1), p(0, 1), l(u), l(s), c = f, v || w(e), { e: c, get c() { var n = []; return v && [w(e = applyDec(e, [t], r, e.name, 5, n)), g(n, 1)]; } }; }
function _toPropertyKey(t) { var i = _toPrimitive(t, "string"); return "symbol" == typeof i ? i : i + ""; }
function _toPrimitive(t, e) { if ("object" != typeof t && "function" != typeof t || !t) return t; for (var i, o, r = _toPrimitive.call, n = "undefined" != typeof Symbol && null != (i = t[Symbol.toPrimitive]), f = n ? 1 : 2; f--;) if ((n || "function" == typeof (i = "string" === e == !f ? t.valueOf : t.toString)) && ("object" != typeof (o = n ? r.call(i, t, e || "default") : r.call(i, t)) && "function" != typeof o || !o)) return o; throw new TypeError(n ? "@@toPrimitive must return a primitive value." : "Cannot convert object to primitive value"); }
function _setFunctionName(e, t, n) { "symbol" == typeof t && (t = void 0 !== (t = t.description) ? "[" + t + "]" : ""); try { Object.defineProperty(e, "name", { configurable: !0, value: n ? n + " " + t : t }); } catch (e) {} return e; }
function _checkInRHS(e) { if (Object(e) !== e) throw TypeError("right-hand side of 'in' should be an object, got " + (null !== e ? typeof e : "null")); return e; }
const {
  classSiteV2: _classSite
} = require("babel-plugin-aspects/runtime");
// The program that wrote the entries beside it. It is given `Memoize`, `Evict`, `wrap`, `store` and `answer`.
const cache = Memoize({
  store,
  namespace: 'app'
});
const timed = Memoize({
  store,
  namespace: 'app',
  ttl: 100 * 365 * 24 * 3_600_000,
  key: ({
    user
  }) => user.id
});
const _RepositoryClass = _classSite("Repository");
const _findSite = _RepositoryClass.member("find", ["id"], {
  async: true,
  fingerprint: "hIjbnZO0"
});
const _countSite = _RepositoryClass.member("count", [], {
  static: true,
  async: true,
  fingerprint: "mIgOpc_y"
});
const _profileSite = _RepositoryClass.member("profile", ["user"], {
  async: true,
  fingerprint: "yp_x6IjD"
});
const _ownSite = _RepositoryClass.member("own", ["id"], {
  async: true,
  fingerprint: "lwCkd01h"
});
const _saveSite = _RepositoryClass.member("save", ["id"], {
  async: true,
  fingerprint: "TJd3eyBE"
});
class Repository {
  static {
    [_initProto, _initStatic] = _applyDecs(this, [], [[_findSite.use(cache), 2, "find"], [_countSite.use(cache), 10, "count"], [_profileSite.use(timed), 2, "profile"], [_ownSite.use(Memoize({
      store
    })), 2, "own"], [_saveSite.use(Evict(cache)), 2, "save"]]).e;
    _initStatic(this);
  }
  table = (_initProto(this), 'base');
  async find(id) {
    const _call = _findSite.begin(this, {
      id
    });
    let _done;
    try {
      if (_findSite.enter(_call) || _call.pending && (await _findSite.wait(_call), _findSite.admits(_call))) {
        ({
          id
        } = _call.parameters);
        _done = _findSite.exit(_call, answer(`${this.table} ${id}`));
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _findSite.finish(_call);
    }
  }
  static async count() {
    const _call = _countSite.begin(this, {});
    let _done;
    try {
      if (_countSite.enter(_call) || _call.pending && (await _countSite.wait(_call), _countSite.admits(_call))) {
        _done = _countSite.exit(_call, answer('count'));
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _countSite.finish(_call);
    }
  }
  async profile(user) {
    const _call = _profileSite.begin(this, {
      user
    });
    let _done;
    try {
      if (_profileSite.enter(_call) || _call.pending && (await _profileSite.wait(_call), _profileSite.admits(_call))) {
        ({
          user
        } = _call.parameters);
        _done = _profileSite.exit(_call, answer(`profile ${user.id}`));
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _profileSite.finish(_call);
    }
  }
  async own(id) {
    const _call = _ownSite.begin(this, {
      id
    });
    let _done;
    try {
      if (_ownSite.enter(_call) || _call.pending && (await _ownSite.wait(_call), _ownSite.admits(_call))) {
        ({
          id
        } = _call.parameters);
        _done = _ownSite.exit(_call, answer(`own ${id}`));
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _ownSite.finish(_call);
    }
  }
  async save(id) {
    const _call = _saveSite.begin(this, {
      id
    });
    let _done;
    try {
      if (_saveSite.enter(_call) || _call.pending && (await _saveSite.wait(_call), _saveSite.admits(_call))) {
        ({
          id
        } = _call.parameters);
        _done = _saveSite.exit(_call);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _saveSite.finish(_call);
    }
  }
}
_RepositoryClass.define(Repository);
const named = Memoize({
  store,
  namespace: 'app',
  owner: ({
    target
  }) => target.table
});
const _ArchiveClass = _classSite("Archive");
const _find2Site = _ArchiveClass.member("find", ["id"], {
  async: true,
  fingerprint: "04Bs6QSz"
});
class Archive {
  static {
    [_initProto2] = _applyDecs(this, [], [[_find2Site.use(named), 2, "find"]]).e;
  }
  table = (_initProto2(this), 'old');
  async find(id) {
    const _call = _find2Site.begin(this, {
      id
    });
    let _done;
    try {
      if (_find2Site.enter(_call) || _call.pending && (await _find2Site.wait(_call), _find2Site.admits(_call))) {
        ({
          id
        } = _call.parameters);
        _done = _find2Site.exit(_call, answer(`${this.table} ${id}`));
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _find2Site.finish(_call);
    }
  }
}
_ArchiveClass.define(Archive);
class Users extends Repository {
  table = 'users';
}
// As a minifier leaves two classes.
const minified = table => class e extends Repository {
  table = table;
};
const [Orders, Invoices] = [minified('orders'), minified('invoices')];
const client = wrap({
  get: async path => answer(`client ${path}`)
}, {
  aspects: [cache]
});
return {
  cache,
  repository: new Repository(),
  reads: {
    'base 7': () => new Repository().find(7),
    'base 8': () => new Repository().find(8),
    'users 7': () => new Users().find(7),
    'orders 7': () => new Orders().find(7),
    'invoices 7': () => new Invoices().find(7),
    'old 7': () => new Archive().find(7),
    'count': () => Repository.count(),
    'profile 3': () => new Repository().profile({
      id: 3
    }),
    'own 7': () => new Repository().own(7),
    'client /a': () => client.get('/a')
  }
};
