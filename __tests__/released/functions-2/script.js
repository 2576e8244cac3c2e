// Sloppy CommonJS. script.js beside this is its output, as released, with the first pointcut of module-source.ts.
const {
  weave
} = require('babel-plugin-aspects/runtime');
const {
  Double
} = require('./watch.js');
function aliased(a) {
  const _call = _aliasedSite.begin(this, {
    a
  });
  _call.arguments = arguments;
  let _result, _done;
  try {
    if (_aliasedSite.enter(_call)) {
      ({
        a
      } = _call.parameters);
      arguments[0] = 5;
      _result = a;
      _done = _aliasedSite.exit(_call, _result);
      _result = _call.result;
    }
  } catch (_error) {
    _call.failed = true;
    _call.error = _error;
  } finally {
    if (!_done) _result = _aliasedSite.finish(_call);
  }
  return _result;
}
const _aliasedSite = require("babel-plugin-aspects/runtime").functionSiteV2({
  name: "aliased",
  kind: "function",
  parameters: ["a"],
  aliased: true,
  pointcuts: {
    "./watch.js#Watch": () => require("./watch.js").Watch
  }
}, aliased);
function named(amount) {
  const _call = _namedSite.begin(this, {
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
const _namedSite = require("babel-plugin-aspects/runtime").functionSiteV2({
  name: "named",
  kind: "function",
  parameters: ["amount"],
  tuned: require("babel-plugin-aspects/runtime").tuneV1({
    copy: (from, to) => (to.amount = from.amount, to),
    peek: (hook, call) => ("amount" in call.parameters, hook(call))
  }),
  pointcuts: {
    "./watch.js#Watch": () => require("./watch.js").Watch
  }
});
const _methodSite = require("babel-plugin-aspects/runtime").functionSiteV2({
  name: "method",
  kind: "function",
  pointcuts: {
    "./watch.js#Watch": () => require("./watch.js").Watch
  }
});
module.exports = {
  aliased,
  named: weave([Double], named, _namedSite),
  method() {
    const _call = _methodSite.begin(this, {});
    let _result, _done;
    try {
      if (_methodSite.enter(_call)) {
        _result = 'method';
        _done = _methodSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _methodSite.finish(_call);
    }
    return _result;
  }
};
require("babel-plugin-aspects/runtime").holdMembersV1(module.exports, [_methodSite]);
