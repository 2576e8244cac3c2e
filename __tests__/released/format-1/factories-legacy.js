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
function _applyDecoratedDescriptor(i, e, r, n, l) { var a = {}; return Object.keys(n).forEach(function (i) { a[i] = n[i]; }), a.enumerable = !!a.enumerable, a.configurable = !!a.configurable, ("value" in a || a.initializer) && (a.writable = !0), a = r.slice().reverse().reduce(function (r, n) { return n(i, e, r) || r; }, a), l && void 0 !== a.initializer && (a.value = a.initializer ? a.initializer.call(l) : void 0, a.initializer = void 0), void 0 === a.initializer ? (Object.defineProperty(i, e, a), null) : a; }
// Classes that take their aspects as arguments, so that a test can put any runtime's aspects on released output.
function mixed({
  Double,
  without,
  composed
}) {
  var _dec, _dec2, _dec3, _dec4, _class, _class2;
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
  let A = (_dec = _AClass.use(Double), _dec2 = _kSite.use(without(Double)), _dec3 = _cSite.use(without()), _dec4 = _cSite.use(composed), _dec(_class = (_class2 = class A {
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
  }, _applyDecoratedDescriptor(_class2.prototype, "k", [_dec2], Object.getOwnPropertyDescriptor(_class2.prototype, "k"), _class2.prototype), _applyDecoratedDescriptor(_class2.prototype, "c", [_dec3, _dec4], Object.getOwnPropertyDescriptor(_class2.prototype, "c"), _class2.prototype), _class2)) || _class);
  _AClass.define(A);
  return A;
}
function single(X) {
  var _dec5, _class3;
  const _A2Class = (0, _runtime.classSiteV1)("A");
  const _m2Site = _A2Class.member({
    name: "m",
    parameters: ["amount"]
  });
  let A = (_dec5 = _m2Site.use(X), _class3 = class A {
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
  }, _applyDecoratedDescriptor(_class3.prototype, "m", [_dec5], Object.getOwnPropertyDescriptor(_class3.prototype, "m"), _class3.prototype), _class3);
  _A2Class.define(A);
  return new A();
}
function flaky(X, Y, Z) {
  var _dec6, _dec7, _dec8, _class4;
  let n = 0;
  const _A3Class = (0, _runtime.classSiteV1)("A");
  const _m3Site = _A3Class.member({
    name: "m"
  });
  let A = (_dec6 = _m3Site.use(X), _dec7 = _m3Site.use(Y), _dec8 = _m3Site.use(Z), _class4 = class A {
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
  }, _applyDecoratedDescriptor(_class4.prototype, "m", [_dec6, _dec7, _dec8], Object.getOwnPropertyDescriptor(_class4.prototype, "m"), _class4.prototype), _class4);
  _A3Class.define(A);
  return new A();
}
function generating(X, Y) {
  var _dec9, _dec0, _class5;
  const _A4Class = (0, _runtime.classSiteV1)("A");
  const _m4Site = _A4Class.member({
    name: "m",
    generator: true
  });
  let A = (_dec9 = _A4Class.use(X), _dec0 = _A4Class.use(Y), _dec9(_class5 = _dec0(_class5 = class A {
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
  }) || _class5) || _class5);
  _A4Class.define(A);
  return new A();
}
function empty(X) {
  var _dec1, _class6;
  const _A5Class = (0, _runtime.classSiteV1)("A");
  let A = (_dec1 = _A5Class.use(X), _dec1(_class6 = class A {}) || _class6);
  _A5Class.define(A);
  return A;
}
