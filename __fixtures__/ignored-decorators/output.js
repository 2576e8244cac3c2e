import { classSiteV2 as _classSite } from "babel-plugin-aspects/runtime";
import { action } from 'mobx';
import { Spy } from './spy';
const _StoreClass = _classSite("Store");
const _wovenSite = _StoreClass.member("woven", [], {
  fingerprint: "zvSa_kUF"
});
export class Store {
  @action
  untouched() {}
  @_wovenSite.use(Spy)
  @action
  @_wovenSite.link()
  woven() {
    const _call = _wovenSite.begin(this, {});
    let _done;
    try {
      if (_wovenSite.enter(_call)) {
        _done = _wovenSite.exit(_call);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _wovenSite.finish(_call);
    }
  }
}
_StoreClass.define(Store);