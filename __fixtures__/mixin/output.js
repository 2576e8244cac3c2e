import { Spy } from './spy';
import { classSiteV1 as _classSite } from "babel-plugin-aspects/runtime";
export const Named = Base => {
  const _anonymousClass = _classSite("");
  const _nameSite = _anonymousClass.member({
    name: "name"
  });
  return _anonymousClass.define(class extends Base {
    @_nameSite.use(Spy)
    name() {
      const _call = _nameSite.begin(this, {});
      if (_nameSite.enter(_call)) try {
        _call.result = 'named';
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        _nameSite.exit(_call);
      }
      return _call.done ? _call.returnValue : _nameSite.finish(_call);
    }
  });
};