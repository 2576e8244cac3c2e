import { classSiteV2 as _classSite, pointcutsV2 as _pointcuts, constructorSiteV1 as _constructorSite2, inheritV1 as _inherit, nestedSiteV1 as _nestedSite } from "babel-plugin-aspects/runtime";
import { Spy as _Spy } from "./spy.js";
function _applyPointcuts(_site) {
  _pointcuts(_site, "cdDbYe12", {
    "./__fixtures__/include/spy.js#Spy": () => _Spy
  });
}
const _chargeSite = /*#__PURE__*/_nestedSite("charge", ["amount"], _applyPointcuts);
const _resetSite = /*#__PURE__*/_nestedSite("reset", [], {
  fingerprint: "6TQni6ZM",
  pointcuts: _applyPointcuts
});
const _TillClass = _classSite("Till");
const _constructorSite = _constructorSite2(_TillClass, ["fee"], _applyPointcuts);
const _chargerSite = _TillClass.member("#charger", ["fee"], {
  private: true,
  hidden: true,
  pointcuts: _applyPointcuts
});
_inherit(_TillClass, [{
  reference: "./__fixtures__/include/spy.js#Spy",
  read: () => _Spy
}]);
export class Till extends Array {
  #_privateValue = _chargerSite.take(this.#charger);
  constructor(fee) {
    const _construction = _constructorSite.begin(void 0, {
      fee
    });
    try {
      _constructorSite.enter(_construction);
      ({
        fee
      } = _construction.parameters);
      super();
      _construction.target = this;
      this.charge = this.#charger(fee);
    } catch (_error) {
      _construction.failed = true;
      _construction.error = _error;
    } finally {
      return _constructorSite.finish(_construction);
    }
  }
  #charger(fee) {
    const _call = _chargerSite.begin(this, {
      fee
    });
    let _done;
    try {
      if (_chargerSite.enter(_call)) {
        ({
          fee
        } = _call.parameters);
        const charge = amount => {
          const _call = _chargeSite.begin(this, {
            amount
          }, _chargeClosure);
          let _done;
          try {
            if (_chargeSite.enter(_call)) {
              ({
                amount
              } = _call.parameters);
              _done = _chargeSite.exit(_call, amount + fee);
            }
          } catch (_error) {
            _call.failed = true;
            _call.error = _error;
          } finally {
            return _done ? _call.result : _chargeSite.finish(_call);
          }
        };
        const _chargeClosure = _chargeSite.hold(charge);
        _done = _chargerSite.exit(_call, charge);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _chargerSite.finish(_call);
    }
  }
}
_TillClass.define(Till);
let _objectValue, _resetClosure;
export const actions = [(_objectValue = {
  reset() {
    const _call = _resetSite.begin(this, {}, _resetClosure);
    let _done;
    try {
      if (_resetSite.enter(_call)) {
        _done = _resetSite.exit(_call);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _resetSite.finish(_call);
    }
  }
}, _resetClosure = _resetSite.hold(_objectValue["reset"]), _objectValue)];