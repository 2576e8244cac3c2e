"use strict";

let _SymbolforkeySite$key;
var _dec, _dec2, _dec3, _dec4, _dec5, _dec6, _dec7, _dec8, _dec9, _dec0, _dec1, _class, _class2, _descriptor, _Account;
function _initializerDefineProperty(e, i, r, l) { r && Object.defineProperty(e, i, { enumerable: r.enumerable, configurable: r.configurable, writable: r.writable, value: r.initializer ? r.initializer.call(l) : void 0 }); }
function _defineProperty(e, r, t) { return (r = _toPropertyKey(r)) in e ? Object.defineProperty(e, r, { value: t, enumerable: !0, configurable: !0, writable: !0 }) : e[r] = t, e; }
function _toPropertyKey(t) { var i = _toPrimitive(t, "string"); return "symbol" == typeof i ? i : i + ""; }
function _toPrimitive(t, e) { if ("object" != typeof t && "function" != typeof t || !t) return t; for (var i, o, r = _toPrimitive.call, n = "undefined" != typeof Symbol && null != (i = t[Symbol.toPrimitive]), f = n ? 1 : 2; f--;) if ((n || "function" == typeof (i = "string" === e == !f ? t.valueOf : t.toString)) && ("object" != typeof (o = n ? r.call(i, t, e || "default") : r.call(i, t)) && "function" != typeof o || !o)) return o; throw new TypeError(n ? "@@toPrimitive must return a primitive value." : "Cannot convert object to primitive value"); }
function _initializerWarningHelper(r, e) { throw Error("Decorating class property failed. Please ensure that transform-class-properties is enabled and runs after the decorators transform."); }
function _applyDecoratedDescriptor(i, e, r, n, l) { var a = {}; return Object.keys(n).forEach(function (i) { a[i] = n[i]; }), a.enumerable = !!a.enumerable, a.configurable = !!a.configurable, ("value" in a || a.initializer) && (a.writable = !0), a = r.slice().reverse().reduce(function (r, n) { return n(i, e, r) || r; }, a), l && void 0 !== a.initializer && (a.value = a.initializer ? a.initializer.call(l) : void 0, a.initializer = void 0), void 0 === a.initializer ? (Object.defineProperty(i, e, a), null) : a; }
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
require("babel-plugin-aspects/runtime").pointcutV1("./watch.js#Watch", () => require("./watch.js").Watch, [_makeSite, _patternsSite, _stoppedSite, _promisedSite, _laterSite, _streamSite, _itemsSite, _limitSetSite, _handleSite, _SymbolforkeySite, _exemptSite]);
let Account = (_dec = _AccountClass.link(), _dec2 = _makeSite.use(Twice), _dec3 = _patternsSite.use(Twice), _dec4 = _patternsSite.link(), _dec5 = _stoppedSite.use(tools, "Stop"), _dec6 = _promisedSite.use(composed), _dec7 = _laterSite.use(Later), _dec8 = _streamSite.use(Later), _dec9 = _handleSite.use(Twice), _dec0 = _exemptSite.use(without()), _dec1 = _hiddenSite.use(Stop), ignored(_class = _dec(_class = (_class2 = (_SymbolforkeySite$key = _SymbolforkeySite.key(Symbol.for('key')), _Account = class Account {
  constructor() {
    _initializerDefineProperty(this, "handle", _descriptor, this);
  }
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
  [_SymbolforkeySite$key]() {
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
}, _defineProperty(_Account, "made", (_AccountClass.capture(_Account), _Account.make())), _Account), _applyDecoratedDescriptor(_class2, "make", [_dec2], Object.getOwnPropertyDescriptor(_class2, "make"), _class2), _applyDecoratedDescriptor(_class2.prototype, "patterns", [_dec3, ignored, _dec4], Object.getOwnPropertyDescriptor(_class2.prototype, "patterns"), _class2.prototype), _applyDecoratedDescriptor(_class2.prototype, "stopped", [_dec5], Object.getOwnPropertyDescriptor(_class2.prototype, "stopped"), _class2.prototype), _applyDecoratedDescriptor(_class2.prototype, "promised", [_dec6], Object.getOwnPropertyDescriptor(_class2.prototype, "promised"), _class2.prototype), _applyDecoratedDescriptor(_class2.prototype, "later", [_dec7], Object.getOwnPropertyDescriptor(_class2.prototype, "later"), _class2.prototype), _applyDecoratedDescriptor(_class2.prototype, "stream", [_dec8], Object.getOwnPropertyDescriptor(_class2.prototype, "stream"), _class2.prototype), _descriptor = _applyDecoratedDescriptor(_class2.prototype, "handle", [_dec9], {
  configurable: true,
  enumerable: true,
  writable: true,
  initializer: function () {
    return _handleSite.field(this, {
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
    });
  }
}), _applyDecoratedDescriptor(_class2.prototype, "exempt", [_dec0], Object.getOwnPropertyDescriptor(_class2.prototype, "exempt"), _class2.prototype), _applyDecoratedDescriptor(_class2.prototype, "hidden", [_dec1], Object.getOwnPropertyDescriptor(_class2.prototype, "hidden"), _class2.prototype), _class2)) || _class) || _class);
_AccountClass.define(Account);
exports.run = async () => {
  const account = new Account();
  const results = [Account.made, account.patterns({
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
  }, _anonymousSite)(7), aspectsOf(Account).length > 10);
  return {
    results,
    log,
    standard: [account.size, account.reveal?.()]
  };
};
