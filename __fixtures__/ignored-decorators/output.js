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
    try {
      if (_wovenSite.enter(_call)) {
        _wovenSite.exit(_call);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_call.done) _wovenSite.finish(_call);
    }
    return _call.result;
  }
}
_StoreClass.define(Store);