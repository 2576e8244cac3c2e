import { Spy } from './spy';
import { classSiteV1 as _classSite } from "babel-plugin-aspects/runtime";
const _OddClass = _classSite("Odd");
const _mSite = _OddClass.member({
  name: "m",
  parameters: ["f"]
});
export class Odd {
  @_mSite.use(Spy)
  m(f) {
    const _call = _mSite.begin(this, {
      f
    });
    if (_mSite.enter(_call)) try {
      ({
        f
      } = _call.parameters);
      _body: {
        var f = function () {
          return 1;
        };
        for (;;) {
          try {
            {
              _call.result = f();
              break _body;
            }
          } finally {
            const _result = _call.result;
            {
              if (f() > 1) {
                _call.result = 'never';
                break _body;
              }
              break;
            }
            _call.result = _result;
          }
        }
        _call.result = void 0;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      _mSite.exit(_call);
    }
    return _call.done ? _call.returnValue : _mSite.finish(_call);
  }
}
_OddClass.define(Odd);