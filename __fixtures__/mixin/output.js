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
      try {
        if (_nameSite.enter(_call)) {
          _call.result = 'named';
          _nameSite.exit(_call);
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_call.done) _nameSite.finish(_call);
      }
      return _call.result;
    }
  });
};