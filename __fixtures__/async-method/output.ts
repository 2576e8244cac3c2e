import { Spy } from './spy';
import { classSiteV1 as _classSite } from "babel-plugin-aspects/runtime";
const _UsersClass = _classSite("Users");
const _findSite = _UsersClass.member({
  name: "find",
  async: true,
  parameters: ["id"],
  returnType: "Promise<string[]>",
  defaultValue: "array"
});
export class Users {
  @_findSite.use(Spy)
  async find(id: string): Promise<string[]> {
    const _call = _findSite.begin(this, {
      id
    });
    if (_findSite.enter(_call) || _call.pending && (await _findSite.wait(_call))) try {
      ({
        id
      } = _call.parameters);
      _call.result = Promise.resolve([await id]);
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      _findSite.exit(_call);
    }
    return _call.done ? _call.returnValue : _findSite.finish(_call);
  }
}
_UsersClass.define(Users);