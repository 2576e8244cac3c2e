import { classSiteV2 as _classSite } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
const _OddClass = _classSite("Odd");
const _mSite = _OddClass.member("m", ["f"], {
  fingerprint: "C3JKigEQ"
});
export class Odd {
  @_mSite.use(Spy)
  m(f) {
    const _call = _mSite.begin(this, {
      f
    });
    let _result, _done;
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
              _result = f();
              break _body;
            } finally {
              const _saved = _result;
              {
                if (f() > 1) {
                  _result = 'never';
                  break _body;
                }
                break;
              }
              _result = _saved;
            }
          }
          _result = void 0;
        }
        _done = _mSite.exit(_call, _result);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _mSite.finish(_call);
    }
  }
}
_OddClass.define(Odd);