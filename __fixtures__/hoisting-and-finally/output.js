import { classSiteV1 as _classSite } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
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
    try {
      if (_mSite.enter(_call)) {
        ({
          f
        } = _call.parameters);
        _body: {
          var f = function () {
            return 1;
          };
          for (;;) {
            try {
              _call.result = f();
              break _body;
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
        _mSite.exit(_call);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_call.done) _mSite.finish(_call);
    }
    return _call.result;
  }
}
_OddClass.define(Odd);