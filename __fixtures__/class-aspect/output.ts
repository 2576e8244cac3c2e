import { Spy } from './spy';
import { classSiteV1 as _classSite } from "babel-plugin-aspects/runtime";
const _AccountClass = _classSite("Account");
const _openSite = _AccountClass.member({
  name: "open",
  static: true,
  returnType: "Account",
  defaultValue: "null"
});
const _ownerGetSite = _AccountClass.member({
  name: "owner",
  kind: "getter",
  returnType: "string",
  defaultValue: "string"
});
const _ownerSetSite = _AccountClass.member({
  name: "owner",
  kind: "setter",
  parameters: ["value"],
  alias: "name"
});
const _handleSite = _AccountClass.member({
  name: "handle",
  field: true
});
@_AccountClass.use(Spy)
export class Account {
  static opened = (_AccountClass.capture(this), Account.open());
  static open(): Account {
    const _call = _openSite.begin(this, {});
    if (_openSite.enter(_call)) try {
      _call.result = new Account();
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      _openSite.exit(_call);
    }
    return _call.done ? _call.returnValue : _openSite.finish(_call);
  }
  get owner(): string {
    const _call = _ownerGetSite.begin(this, {});
    if (_ownerGetSite.enter(_call)) try {
      _call.result = this.hidden();
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      _ownerGetSite.exit(_call);
    }
    return _call.done ? _call.returnValue : _ownerGetSite.finish(_call);
  }
  set owner(name: string) {
    const _call = _ownerSetSite.begin(this, {
      value: name
    });
    if (_ownerSetSite.enter(_call)) try {
      ({
        value: name
      } = _call.parameters);
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      _ownerSetSite.exit(_call);
    }
    return _call.done ? _call.returnValue : _ownerSetSite.finish(_call);
  }
  handle = _handleSite.field(this, {
    handle: () => {
      const _call = _handleSite.begin(this, {});
      if (_handleSite.enter(_call)) try {
        _call.result = this.owner;
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        _handleSite.exit(_call);
      }
      return _call.done ? _call.returnValue : _handleSite.finish(_call);
    }
  });
  private hidden(): string {
    return 'owner';
  }
}
_AccountClass.define(Account);