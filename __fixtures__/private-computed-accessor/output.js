import { Spy } from './spy';
import { classSiteV1 as _classSite } from "babel-plugin-aspects/runtime";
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
  private: true
});
const _SymboltoPrimitiveSite = _BoxClass.member({});
export class Box {
  @_sizeGetSite.use(Spy)
  @(_storage => ({
    get: function () {
      const _call = _sizeGetSite.begin(this, {});
      if (_sizeGetSite.enter(_call)) try {
        _call.result = _storage.get.call(this);
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        _sizeGetSite.exit(_call);
      }
      return _call.done ? _call.returnValue : _sizeGetSite.finish(_call);
    },
    set: function (value) {
      const _call = _sizeSetSite.begin(this, {
        value
      });
      if (_sizeSetSite.enter(_call)) try {
        ({
          value
        } = _call.parameters);
        _call.result = _storage.set.call(this, value);
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        _sizeSetSite.exit(_call);
      }
      return _call.done ? _call.returnValue : _sizeSetSite.finish(_call);
    }
  }))
  accessor size = 1;
  @_measureSite.use(Spy)
  #measure() {
    const _call = _measureSite.begin(this, {});
    if (_measureSite.enter(_call)) try {
      _call.result = this.size;
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      _measureSite.exit(_call);
    }
    return _call.done ? _call.returnValue : _measureSite.finish(_call);
  }
  @_SymboltoPrimitiveSite.use(Spy)
  [_SymboltoPrimitiveSite.key(Symbol.toPrimitive)]() {
    const _call = _SymboltoPrimitiveSite.begin(this, {});
    if (_SymboltoPrimitiveSite.enter(_call)) try {
      _call.result = this.#measure();
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      _SymboltoPrimitiveSite.exit(_call);
    }
    return _call.done ? _call.returnValue : _SymboltoPrimitiveSite.finish(_call);
  }
}
_BoxClass.define(Box);