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
  @(_storage => ({
    get: function () {
      const _call = _sizeGetSite.begin(this, {});
      try {
        if (_sizeGetSite.enter(_call)) {
          _call.result = _storage.get.call(this);
          _sizeGetSite.exit(_call);
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_call.done) _sizeGetSite.finish(_call);
      }
      return _call.result;
    },
    set: function (value) {
      const _call = _sizeSetSite.begin(this, {
        value
      });
      try {
        if (_sizeSetSite.enter(_call)) {
          ({
            value
          } = _call.parameters);
          _call.result = _storage.set.call(this, value);
          _sizeSetSite.exit(_call);
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_call.done) _sizeSetSite.finish(_call);
      }
      return _call.result;
    }
  }))
  accessor size = 1;
  @_measureSite.use(Spy)
  #measure() {
    const _call = _measureSite.begin(this, {});
    try {
      if (_measureSite.enter(_call)) {
        _call.result = this.size;
        _measureSite.exit(_call);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_call.done) _measureSite.finish(_call);
    }
    return _call.result;
  }
  @_SymboltoPrimitiveSite.use(Spy)
  [_SymboltoPrimitiveSite.key(Symbol.toPrimitive)]() {
    const _call = _SymboltoPrimitiveSite.begin(this, {});
    try {
      if (_SymboltoPrimitiveSite.enter(_call)) {
        _call.result = this.#measure();
        _SymboltoPrimitiveSite.exit(_call);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_call.done) _SymboltoPrimitiveSite.finish(_call);
    }
    return _call.result;
  }
}
_BoxClass.define(Box);