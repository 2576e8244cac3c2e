import { classSiteV2 as _classSite } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
const _BoxClass = _classSite("Box");
const _sizeGetSite = _BoxClass.member("size", [], {
  kind: "getter",
  fingerprint: "yIYaCwAX"
});
const _sizeSetSite = _BoxClass.member("size", ["value"], {
  kind: "setter",
  fingerprint: "yIYaCwAX"
}, _sizeGetSite);
const _measureSite = _BoxClass.member("#measure", [], {
  private: true,
  hidden: true,
  fingerprint: "_UYK4tlp"
});
const _SymboltoPrimitiveSite = _BoxClass.member(void 0, [], {
  fingerprint: "7sMUnmYg"
});
export class Box {
  @_sizeGetSite.use(Spy)
  @((_target, _key, _storage = _target) => ({
    get: function () {
      const _call = _sizeGetSite.begin(this, {});
      let _done;
      try {
        if (_sizeGetSite.enter(_call)) {
          _done = _sizeGetSite.exit(_call, _storage.get.call(this));
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        return _done ? _call.result : _sizeGetSite.finish(_call);
      }
    },
    set: function (value) {
      const _call = _sizeSetSite.begin(this, {
        value
      });
      let _done;
      try {
        if (_sizeSetSite.enter(_call)) {
          ({
            value
          } = _call.parameters);
          _done = _sizeSetSite.exit(_call, _storage.set.call(this, value));
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        return _done ? _call.result : _sizeSetSite.finish(_call);
      }
    }
  }))
  accessor size = 1;
  @_measureSite.use(Spy)
  #measure() {
    const _call = _measureSite.begin(this, {});
    let _done;
    try {
      if (_measureSite.enter(_call)) {
        _done = _measureSite.exit(_call, this.size);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _measureSite.finish(_call);
    }
  }
  @_SymboltoPrimitiveSite.use(Spy)
  [_SymboltoPrimitiveSite.key(Symbol.toPrimitive)]() {
    const _call = _SymboltoPrimitiveSite.begin(this, {});
    let _done;
    try {
      if (_SymboltoPrimitiveSite.enter(_call)) {
        _done = _SymboltoPrimitiveSite.exit(_call, this.#measure());
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _SymboltoPrimitiveSite.finish(_call);
    }
  }
}
_BoxClass.define(Box);