import { classSiteV2 as _classSite } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
const _UsersClass = _classSite("Users");
const _findSite = _UsersClass.member("find", ["id"], {
  async: true,
  returnType: "Promise<string[]>",
  fingerprint: "vkXNoZEg",
  fallback: () => []
});
export class Users {
  @_findSite.use(Spy)
  async find(id: string): Promise<string[]> {
    const _call = _findSite.begin(this, {
      id
    });
    let _done;
    try {
      if (_findSite.enter(_call) || _call.pending && (await _findSite.wait(_call), _findSite.admits(_call))) {
        ({
          id
        } = _call.parameters);
        _done = _findSite.exit(_call, Promise.resolve([await id]));
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _findSite.finish(_call);
    }
  }
}
_UsersClass.define(Users);