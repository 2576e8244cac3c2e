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
    try {
      if (_findSite.enter(_call) || _call.pending && (await _findSite.wait(_call), _findSite.admits(_call))) {
        ({
          id
        } = _call.parameters);
        _call.result = Promise.resolve([await id]);
        _findSite.exit(_call);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_call.done) _findSite.finish(_call);
    }
    return _call.result;
  }
}
_UsersClass.define(Users);