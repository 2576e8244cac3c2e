"use strict";

let _initStatic, _initProto, _initClass, _classDecs, _makeDecs, _patternsDecs, _stoppedDecs, _promisedDecs, _laterDecs, _streamDecs, _handleDecs, _init_handle, _init_extra_handle, _computedKey, _exemptDecs, _hiddenDecs, _sizeDecs, _init_size, _init_extra_size, _secretDecs, _call_secret;
function _applyDecs(e, t, n, r, o, i) { var a, c, u, s, f, l, p, d = Symbol.metadata || Symbol.for("Symbol.metadata"), m = Object.defineProperty, h = Object.create, y = [h(null), h(null)], v = t.length; function g(t, n, r) { return function (o, i) { n && (i = o, o = e); for (var a = 0; a < t.length; a++) i = t[a].apply(o, r ? [i] : []); return r ? i : o; }; } function b(e, t, n, r) { if ("function" != typeof e && (r || void 0 !== e)) throw new TypeError(t + " must " + (n || "be") + " a function" + (r ? "" : " or undefined")); return e; } function applyDec(e, t, n, r, o, i, u, s, f, l, p) { function d(e) { if (!p(e)) throw new TypeError("Attempted to access private element on non-instance"); } var h = [].concat(t[0]), v = t[3], w = !u, D = 1 === o, S = 3 === o, j = 4 === o, E = 2 === o; function I(t, n, r) { return function (o, i) { return n && (i = o, o = e), r && r(o), P[t].call(o, i); }; } if (!w) { var P = {}, k = [], F = S ? "get" : j || D ? "set" : "value"; if (f ? (l || D ? P = { get: _setFunctionName(function () { return v(this); }, r, "get"), set: function (e) { t[4](this, e); } } : P[F] = v, l || _setFunctionName(P[F], r, E ? "" : F)) : l || (P = Object.getOwnPropertyDescriptor(e, r)), !l && !f) { if ((c = y[+s][r]) && 7 !== (c ^ o)) throw Error("Decorating two elements with the same name (" + P[F].name + ") is not supported yet"); y[+s][r] = o < 3 ? 1 : o; } } for (var N = e, O = h.length - 1; O >= 0; O -= n ? 2 : 1) { var T = b(h[O], "A decorator", "be", !0), z = n ? h[O - 1] : void 0, A = {}, H = { kind: ["field", "accessor", "method", "getter", "setter", "class"][o], name: r, metadata: a, addInitializer: function (e, t) { if (e.v) throw new TypeError("attempted to call addInitializer after decoration was finished"); b(t, "An initializer", "be", !0), i.push(t); }.bind(null, A) }; if (w) c = T.call(z, N, H), A.v = 1, b(c, "class decorators", "return") && (N = c);else if (H.static = s, H.private = f, c = H.access = { has: f ? p.bind() : function (e) { return r in e; } }, j || (c.get = f ? E ? function (e) { return d(e), P.value; } : I("get", 0, d) : function (e) { return e[r]; }), E || S || (c.set = f ? I("set", 0, d) : function (e, t) { e[r] = t; }), N = T.call(z, D ? { get: P.get, set: P.set } : P[F], H), A.v = 1, D) { if ("object" == typeof N && N) (c = b(N.get, "accessor.get")) && (P.get = c), (c = b(N.set, "accessor.set")) && (P.set = c), (c = b(N.init, "accessor.init")) && k.unshift(c);else if (void 0 !== N) throw new TypeError("accessor decorators must return an object with get, set, or init properties or undefined"); } else b(N, (l ? "field" : "method") + " decorators", "return") && (l ? k.unshift(N) : P[F] = N); } return o < 2 && u.push(g(k, s, 1), g(i, s, 0)), l || w || (f ? D ? u.splice(-1, 0, I("get", s), I("set", s)) : u.push(E ? P[F] : b.call.bind(P[F])) : m(e, r, P)), N; } function w(e) { return m(e, d, { configurable: !0, enumerable: !0, value: a }); } return void 0 !== i && (a = i[d]), a = h(null == a ? null : a), f = [], l = function (e) { e && f.push(g(e)); }, p = function (t, r) { for (var i = 0; i < n.length; i++) { var a = n[i], c = a[1], l = 7 & c; if ((8 & c) == t && !l == r) { var p = a[2], d = !!a[3], m = 16 & c; applyDec(t ? e : e.prototype, a, m, d ? "#" + p : _toPropertyKey(p), l, l < 2 ? [] : t ? s = s || [] : u = u || [], f, !!t, d, r, t && d ? function (t) { return _checkInRHS(t) === e; } : o); } } }, p(8, 0), p(0, 0), p(8, 1), p(0, 1), l(u), l(s), c = f, v || w(e), { e: c, get c() { var n = []; return v && [w(e = applyDec(e, [t], r, e.name, 5, n)), g(n, 1)]; } }; }
function _toPropertyKey(t) { var i = _toPrimitive(t, "string"); return "symbol" == typeof i ? i : i + ""; }
function _toPrimitive(t, e) { if ("object" != typeof t && "function" != typeof t || !t) return t; for (var i, o, r = _toPrimitive.call, n = "undefined" != typeof Symbol && null != (i = t[Symbol.toPrimitive]), f = n ? 1 : 2; f--;) if ((n || "function" == typeof (i = "string" === e == !f ? t.valueOf : t.toString)) && ("object" != typeof (o = n ? r.call(i, t, e || "default") : r.call(i, t)) && "function" != typeof o || !o)) return o; throw new TypeError(n ? "@@toPrimitive must return a primitive value." : "Cannot convert object to primitive value"); }
function _setFunctionName(e, t, n) { "symbol" == typeof t && (t = void 0 !== (t = t.description) ? "[" + t + "]" : ""); try { Object.defineProperty(e, "name", { configurable: !0, value: n ? n + " " + t : t }); } catch (e) {} return e; }
function _checkInRHS(e) { if (Object(e) !== e) throw TypeError("right-hand side of 'in' should be an object, got " + (null !== e ? typeof e : "null")); return e; }
function _identity(t) { return t; }
const {
  aspectsOf,
  defineAspect,
  weave,
  without
} = require('babel-plugin-aspects/runtime');
const log = [];
exports.Watch = defineAspect({
  order: -1,
  onEntry({
    member,
    parameters
  }) {
    log.push([member.className, String(member.name), member.kind, {
      ...parameters
    }, parameters.T1?.name, parameters.amount]);
  },
  onExit: ({
    failed,
    error,
    returnValue
  }) => void log.push(failed ? `threw ${error}` : returnValue)
});
const Stop = defineAspect({
  onEntry: () => false
});
const Later = defineAspect({
  onEntry: async () => {},
  onExit: async () => {}
});
const Twice = defineAspect({
  around: (_, proceed) => [proceed(), proceed()]
});
const composed = (...args) => void Stop(...args);
const {
  ignored
} = require('mobx');
const tools = {
  Stop
};
const _AccountClass = require("babel-plugin-aspects/runtime").classSiteV1("Account");
const _makeSite = _AccountClass.member({
  name: "make",
  static: true
});
const _patternsSite = _AccountClass.member({
  name: "patterns",
  parameters: ["a", "b", "rest"],
  rest: "rest",
  blanks: [{
    a: 0,
    "0": [0]
  }, 0]
});
const _stoppedSite = _AccountClass.member({
  name: "stopped",
  returnType: "string[]",
  fallback: () => []
});
const _promisedSite = _AccountClass.member({
  name: "promised",
  returnType: "Promise<bigint>",
  promise: true,
  fallback: () => BigInt(0)
});
const _laterSite = _AccountClass.member({
  name: "later",
  async: true,
  parameters: ["item"],
  typeParameters: ["T"],
  typedBy: ["item"]
});
const _streamSite = _AccountClass.member({
  name: "stream",
  async: true,
  generator: true
});
const _itemsSite = _AccountClass.member({
  name: "items",
  generator: true
});
const _limitSetSite = _AccountClass.member({
  name: "limit",
  kind: "setter",
  parameters: ["value"],
  alias: "amount"
});
const _handleSite = _AccountClass.member({
  name: "handle",
  field: true
});
const _SymbolforkeySite = _AccountClass.member({});
const _exemptSite = _AccountClass.member({
  name: "exempt"
});
const _hiddenSite = _AccountClass.member({
  name: "hidden",
  hidden: true,
  returnType: "number",
  fallback: () => 0
});
const _sizeGetSite = _AccountClass.member({
  name: "size",
  kind: "getter",
  returnType: "number",
  fallback: () => 0
});
const _sizeSetSite = _AccountClass.member({
  name: "size",
  kind: "setter",
  parameters: ["value"]
}, _sizeGetSite);
const _secretSite = _AccountClass.member({
  name: "#secret",
  private: true,
  hidden: true,
  returnType: "boolean",
  fallback: () => false
});
const _revealSite = _AccountClass.member({
  name: "reveal"
});
require("babel-plugin-aspects/runtime").pointcutV1("./watch.js#Watch", () => require("./watch.js").Watch, [_makeSite, _patternsSite, _stoppedSite, _promisedSite, _laterSite, _streamSite, _itemsSite, _limitSetSite, _handleSite, _SymbolforkeySite, _exemptSite, _sizeGetSite, _sizeSetSite, _revealSite]);
_classDecs = [ignored, _AccountClass.link()];
let _Account;
new class extends _identity {
  static [class Account {
    static {
      ({
        e: [_init_size, _init_extra_size, _call_secret, _init_handle, _init_extra_handle, _initProto, _initStatic],
        c: [_Account, _initClass]
      } = _applyDecs(this, _classDecs, [[_makeDecs, 10, "make"], [_patternsDecs, 2, "patterns"], [_stoppedDecs, 2, "stopped"], [_promisedDecs, 2, "promised"], [_laterDecs, 2, "later"], [_streamDecs, 2, "stream"], [_handleDecs, 0, "handle"], [_exemptDecs, 2, "exempt"], [_hiddenDecs, 2, "hidden"], [_sizeDecs, 1, "size"], [_secretDecs, 2, "secret", function () {
        const _call = _secretSite.begin(this, {});
        let _result, _done;
        try {
          if (_secretSite.enter(_call)) {
            _result = true;
            _done = _secretSite.exit(_call, _result);
            _result = _call.result;
          }
        } catch (_error) {
          _call.failed = true;
          _call.error = _error;
        } finally {
          if (!_done) _result = _secretSite.finish(_call);
        }
        return _result;
      }]], 0, _ => #secret in _));
      _initStatic(this);
    }
    constructor() {
      _init_extra_size(this);
    }
    #secret = _call_secret;
    static make() {
      const _call = _makeSite.begin(this, {});
      let _result, _done;
      try {
        if (_makeSite.enter(_call)) {
          _result = 1;
          _done = _makeSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _makeSite.finish(_call);
      }
      return _result;
    }
    patterns({
      a,
      [_patternsSite.resuming ? 0 : 'b'.trim()]: [b]
    }, ...rest) {
      const _call = _patternsSite.begin(this, {
        a,
        b,
        rest
      });
      const _arguments = _call.arguments || (_call.arguments = arguments);
      let _result, _done;
      try {
        if (_patternsSite.enter(_call)) {
          ({
            a,
            b,
            rest
          } = _call.parameters);
          _result = [a, b, rest, _arguments.length];
          _done = _patternsSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _patternsSite.finish(_call);
      }
      return _result;
    }
    stopped() {
      const _call = _stoppedSite.begin(this, {});
      let _result, _done;
      try {
        if (_stoppedSite.enter(_call)) {
          _result = ['body'];
          _done = _stoppedSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _stoppedSite.finish(_call);
      }
      return _result;
    }
    promised() {
      const _call = _promisedSite.begin(this, {});
      let _result, _done;
      try {
        if (_promisedSite.enter(_call)) {
          _result = Promise.resolve(1n);
          _done = _promisedSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _promisedSite.finish(_call);
      }
      return _result;
    }
    async later(item) {
      const _call = _laterSite.begin(this, {
        item
      });
      let _result, _done;
      try {
        if (_laterSite.enter(_call) || _call.pending && (await _laterSite.wait(_call), _laterSite.admits(_call))) {
          ({
            item
          } = _call.parameters);
          _result = Promise.resolve(item);
          _done = _laterSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _laterSite.finish(_call);
      }
      return _result;
    }
    async *stream() {
      const _call = _streamSite.begin(this, {});
      let _result, _done;
      try {
        if (_streamSite.enter(_call) || _call.pending && (await _streamSite.wait(_call), _streamSite.admits(_call))) {
          yield 1;
          _result = await 2;
          _done = _streamSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) {
          _result = _streamSite.finish(_call);
          if (_streamSite.isThenable(_result)) _result = await _result;
        }
      }
      if (_result !== void 0) return _result;
    }
    *items() {
      const _call = _itemsSite.begin(this, {});
      let _result, _done;
      try {
        if (_itemsSite.enter(_call)) {
          try {
            throw 1;
          } catch (error) {
            _itemsSite.isThenable([_call, _result, _done]);
            yield error;
          }
          _done = _itemsSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _itemsSite.finish(_call);
      }
      return _result;
    }
    set limit(amount) {
      const _call = _limitSetSite.begin(this, {
        value: amount
      });
      let _result, _done;
      try {
        if (_limitSetSite.enter(_call)) {
          ({
            value: amount
          } = _call.parameters);
          throw 'limit';
          _done = _limitSetSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _limitSetSite.finish(_call);
      }
      return _result;
    }
    handle = (_initProto(this), _init_handle(this, _handleSite.field(this, {
      handle: () => {
        const _call = _handleSite.begin(this, {});
        let _result, _done;
        try {
          if (_handleSite.enter(_call)) {
            _result = 'handled';
            _done = _handleSite.exit(_call, _result);
            _result = _call.result;
          }
        } catch (_error) {
          _call.failed = true;
          _call.error = _error;
        } finally {
          if (!_done) _result = _handleSite.finish(_call);
        }
        return _result;
      }
    })));
    [(_makeDecs = _makeSite.use(Twice), _patternsDecs = [_patternsSite.use(Twice), ignored, _patternsSite.link()], _stoppedDecs = _stoppedSite.use(tools, "Stop"), _promisedDecs = _promisedSite.use(composed), _laterDecs = _laterSite.use(Later), _streamDecs = _streamSite.use(Later), _handleDecs = _handleSite.use(Twice), _computedKey = _SymbolforkeySite.key(Symbol.for('key')), _exemptDecs = _exemptSite.use(without()), _hiddenDecs = _hiddenSite.use(Stop), _sizeDecs = [_sizeGetSite.use(Stop), _storage => ({
      get: function () {
        const _call = _sizeGetSite.begin(this, {});
        let _result, _done;
        try {
          if (_sizeGetSite.enter(_call)) {
            _result = _storage.get.call(this);
            _done = _sizeGetSite.exit(_call, _result);
            _result = _call.result;
          }
        } catch (_error) {
          _call.failed = true;
          _call.error = _error;
        } finally {
          if (!_done) _result = _sizeGetSite.finish(_call);
        }
        return _result;
      },
      set: function (value) {
        const _call = _sizeSetSite.begin(this, {
          value
        });
        let _result, _done;
        try {
          if (_sizeSetSite.enter(_call)) {
            ({
              value
            } = _call.parameters);
            _result = _storage.set.call(this, value);
            _done = _sizeSetSite.exit(_call, _result);
            _result = _call.result;
          }
        } catch (_error) {
          _call.failed = true;
          _call.error = _error;
        } finally {
          if (!_done) _result = _sizeSetSite.finish(_call);
        }
        return _result;
      }
    })], _secretDecs = _secretSite.use(Stop), _computedKey)]() {
      const _call = _SymbolforkeySite.begin(this, {});
      let _result, _done;
      try {
        if (_SymbolforkeySite.enter(_call)) {
          _done = _SymbolforkeySite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _SymbolforkeySite.finish(_call);
      }
      return _result;
    }
    exempt() {
      const _call = _exemptSite.begin(this, {});
      let _result, _done;
      try {
        if (_exemptSite.enter(_call)) {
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
    }
    hidden() {
      const _call = _hiddenSite.begin(this, {});
      let _result, _done;
      try {
        if (_hiddenSite.enter(_call)) {
          _result = 1;
          _done = _hiddenSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _hiddenSite.finish(_call);
      }
      return _result;
    }
    #A = (_init_extra_handle(this), _init_size(this, 5));
    get size() {
      return this.#A;
    }
    set size(v) {
      this.#A = v;
    }
    reveal() {
      const _call = _revealSite.begin(this, {});
      let _result, _done;
      try {
        if (_revealSite.enter(_call)) {
          _result = this.#secret();
          _done = _revealSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _revealSite.finish(_call);
      }
      return _result;
    }
  }] = void 0;
  made = (_AccountClass.capture(this), _Account.make());
  constructor() {
    super(_Account), _initClass();
  }
}();
_AccountClass.define(_Account);
exports.run = async () => {
  const account = new _Account();
  const results = [_Account.made, account.patterns({
    a: 1,
    b: [2]
  }, 3), account.stopped(), await account.promised()];
  results.push(await account.later('item'), [...account.items()], account.handle(), account.hidden());
  for await (const item of account.stream()) results.push(item);
  try {
    account.limit = 5;
  } catch (error) {
    results.push(error);
  }
  account[Symbol.for('key')]();
  account.exempt();
  const _anonymousSite = require("babel-plugin-aspects/runtime").functionSiteV1({
    name: "",
    kind: "function",
    parameters: ["n"]
  });
  results.push(weave([Twice], n => {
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
  }, _anonymousSite)(7), aspectsOf(_Account).length > 10);
  return {
    results,
    log,
    standard: [account.size, account.reveal?.()]
  };
};
