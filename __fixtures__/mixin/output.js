import { classSiteV1 as _classSite } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
export const Named = Base => {
  const _anonymousClass = _classSite("");
  const _nameSite = _anonymousClass.member({
    name: "name"
  });
  return _anonymousClass.define(class extends Base {
    @_nameSite.use(Spy)
    name() {
      const _call = _nameSite.begin(this, {});
      let _result, _done;
      try {
        if (_nameSite.enter(_call)) {
          _result = 'named';
          _done = _nameSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _nameSite.finish(_call);
      }
      return _result;
    }
  });
};