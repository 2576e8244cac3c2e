var _class;
function _applyDecoratedDescriptor(i, e, r, n, l) { var a = {}; return Object.keys(n).forEach(function (i) { a[i] = n[i]; }), a.enumerable = !!a.enumerable, a.configurable = !!a.configurable, ("value" in a || a.initializer) && (a.writable = !0), a = r.slice().reverse().reduce(function (r, n) { return n(i, e, r) || r; }, a), l && void 0 !== a.initializer && (a.value = a.initializer ? a.initializer.call(l) : void 0, a.initializer = void 0), void 0 === a.initializer ? (Object.defineProperty(i, e, a), null) : a; }
// Uses tuneV1, with each hint. tuned.js beside this is its output, as released.
const {
  defineAspect
} = require('babel-plugin-aspects/runtime');
const log = [];
const Double = defineAspect({
  onEntry: ({
    parameters
  }) => void (parameters.amount *= 2)
});
const Watch = defineAspect({
  onEntry: ({
    parameters
  }) => void log.push([{
    ...parameters
  }, parameters.T1?.name])
});
const _TillClass = require("babel-plugin-aspects/runtime").classSiteV1("Till");
const _fewSite = _TillClass.member({
  name: "few",
  parameters: ["account", "amount"],
  tuned: require("babel-plugin-aspects/runtime").tuneV1({
    copy: (from, to) => (to.account = from.account, to.amount = from.amount, to),
    peek: (hook, call) => ("account" in call.parameters, hook(call))
  })
});
const _manySite = _TillClass.member({
  name: "many",
  parameters: ["a", "b", "c", "amount"],
  tuned: require("babel-plugin-aspects/runtime").tuneV1({
    peek: (hook, call) => ("a" in call.parameters, hook(call))
  })
});
const _genericSite = _TillClass.member({
  name: "generic",
  parameters: ["item"],
  typeParameters: ["T"],
  typedBy: ["item"],
  tuned: require("babel-plugin-aspects/runtime").tuneV1({
    copy: (from, to) => (to.item = from.item, to)
  })
});
const _limitSetSite = _TillClass.member({
  name: "limit",
  kind: "setter",
  parameters: ["value"],
  alias: "amount",
  tuned: require("babel-plugin-aspects/runtime").tuneV1({
    copy: (from, to) => (to.value = from.value, to)
  })
});
const _TillDecorator = _fewSite.use(Double);
const _Till2Decorator = _fewSite.use(Watch);
const _Till3Decorator = _manySite.use(Double);
const _Till4Decorator = _manySite.use(Watch);
const _Till5Decorator = _genericSite.use(Watch);
const _Till6Decorator = _limitSetSite.use(Double);
let Till = (_class = class Till {
  few(account, amount) {
    const _call = _fewSite.begin(this, {
      account,
      amount
    });
    let _result, _done;
    try {
      if (_fewSite.enter(_call)) {
        ({
          account,
          amount
        } = _call.parameters);
        _result = amount;
        _done = _fewSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _fewSite.finish(_call);
    }
    return _result;
  }
  many(a, b, c, amount) {
    const _call = _manySite.begin(this, {
      a,
      b,
      c,
      amount
    });
    let _result, _done;
    try {
      if (_manySite.enter(_call)) {
        ({
          a,
          b,
          c,
          amount
        } = _call.parameters);
        _result = amount;
        _done = _manySite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _manySite.finish(_call);
    }
    return _result;
  }
  generic(item) {
    const _call = _genericSite.begin(this, {
      item
    });
    let _result, _done;
    try {
      if (_genericSite.enter(_call)) {
        ({
          item
        } = _call.parameters);
        _result = item;
        _done = _genericSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _genericSite.finish(_call);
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
        log.push(amount);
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
}, _applyDecoratedDescriptor(_class.prototype, "few", [_TillDecorator, _Till2Decorator], Object.getOwnPropertyDescriptor(_class.prototype, "few"), _class.prototype), _applyDecoratedDescriptor(_class.prototype, "many", [_Till3Decorator, _Till4Decorator], Object.getOwnPropertyDescriptor(_class.prototype, "many"), _class.prototype), _applyDecoratedDescriptor(_class.prototype, "generic", [_Till5Decorator], Object.getOwnPropertyDescriptor(_class.prototype, "generic"), _class.prototype), _applyDecoratedDescriptor(_class.prototype, "limit", [_Till6Decorator], Object.getOwnPropertyDescriptor(_class.prototype, "limit"), _class.prototype), _class);
_TillClass.define(Till);
const till = new Till();
exports.results = [till.few('a', 1), till.many(1, 2, 3, 4), till.generic('item')];
till.limit = 5;
exports.log = log;
