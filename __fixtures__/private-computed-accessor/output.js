import { classSiteV1 as _classSite } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
const _BoxClass = _classSite("Box");
const _sizeGetSite = _BoxClass.member({
  name: "size",
  kind: "getter"
});
const _sizeSetSite = _BoxClass.member({
  name: "size",
  kind: "setter",
  parameters: ["value"]
}, _sizeGetSite);
const _measureSite = _BoxClass.member({
  name: "#measure",
  private: true,
  hidden: true
});
const _SymboltoPrimitiveSite = _BoxClass.member({});
export class Box {
  @_sizeGetSite.use(Spy)
  @((_target, _key, _storage = _target) => ({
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
  }))
  accessor size = 1;
  @_measureSite.use(Spy)
  #measure() {
    const _call = _measureSite.begin(this, {});
    let _result, _done;
    try {
      if (_measureSite.enter(_call)) {
        _result = this.size;
        _done = _measureSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _measureSite.finish(_call);
    }
    return _result;
  }
  @_SymboltoPrimitiveSite.use(Spy)
  [_SymboltoPrimitiveSite.key(Symbol.toPrimitive)]() {
    const _call = _SymboltoPrimitiveSite.begin(this, {});
    let _result, _done;
    try {
      if (_SymboltoPrimitiveSite.enter(_call)) {
        _result = this.#measure();
        _done = _SymboltoPrimitiveSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _SymboltoPrimitiveSite.finish(_call);
    }
    return _result;
  }
}
_BoxClass.define(Box);