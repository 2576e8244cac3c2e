import { classSiteV2 as _classSite } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
export const Named = Base => {
  const _anonymousClass = _classSite("");
  const _nameSite = _anonymousClass.member("name", [], {
    fingerprint: "o9B-nQXA*"
  });
  return _anonymousClass.define(class extends Base {
    @_nameSite.use(Spy)
    name() {
      const _call = _nameSite.begin(this, {});
      let _done;
      try {
        if (_nameSite.enter(_call)) {
          _done = _nameSite.exit(_call, 'named');
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        return _done ? _call.result : _nameSite.finish(_call);
      }
    }
  });
};