import { classSiteV1 as _classSite } from "babel-plugin-aspects/runtime";
import { action } from 'mobx';
import { Spy } from './spy';
const _StoreClass = _classSite("Store");
const _wovenSite = _StoreClass.member({
  name: "woven"
});
export class Store {
  @action
  untouched() {}
  @_wovenSite.use(Spy)
  @action
  @_wovenSite.link()
  woven() {
    const _call = _wovenSite.begin(this, {});
    let _result, _done;
    try {
      if (_wovenSite.enter(_call)) {
        _done = _wovenSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _wovenSite.finish(_call);
    }
    return _result;
  }
}
_StoreClass.define(Store);