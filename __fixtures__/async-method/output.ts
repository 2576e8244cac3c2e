import { classSiteV1 as _classSite } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
const _UsersClass = _classSite("Users");
const _findSite = _UsersClass.member({
  name: "find",
  async: true,
  parameters: ["id"],
  returnType: "Promise<string[]>",
  fallback: () => []
});
export class Users {
  @_findSite.use(Spy)
  async find(id: string): Promise<string[]> {
    const _call = _findSite.begin(this, {
      id
    });
    let _result, _done;
    try {
      if (_findSite.enter(_call) || _call.pending && (await _findSite.wait(_call), _findSite.admits(_call))) {
        ({
          id
        } = _call.parameters);
        _result = Promise.resolve([await id]);
        _done = _findSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _findSite.finish(_call);
    }
    return _result;
  }
}
_UsersClass.define(Users);