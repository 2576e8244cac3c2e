import { classSiteV1 as _classSite, tuneV1 as _tune } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
const _AccountClass = _classSite("Account");
const _openSite = _AccountClass.member({
  name: "open",
  static: true,
  returnType: "Account",
  fallback: () => null
});
const _ownerGetSite = _AccountClass.member({
  name: "owner",
  kind: "getter",
  returnType: "string",
  fallback: () => ""
});
const _ownerSetSite = _AccountClass.member({
  name: "owner",
  kind: "setter",
  parameters: ["value"],
  alias: "name",
  tuned: _tune({
    copy: (from, to) => (to.value = from.value, to)
  })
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
    let _result, _done;
    try {
      if (_openSite.enter(_call)) {
        _result = new Account();
        _done = _openSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _openSite.finish(_call);
    }
    return _result;
  }
  get owner(): string {
    const _call = _ownerGetSite.begin(this, {});
    let _result, _done;
    try {
      if (_ownerGetSite.enter(_call)) {
        _result = this.hidden();
        _done = _ownerGetSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _ownerGetSite.finish(_call);
    }
    return _result;
  }
  set owner(name: string) {
    const _call = _ownerSetSite.begin(this, {
      value: name
    });
    let _result, _done;
    try {
      if (_ownerSetSite.enter(_call)) {
        ({
          value: name
        } = _call.parameters);
        _done = _ownerSetSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _ownerSetSite.finish(_call);
    }
    return _result;
  }
  handle = _handleSite.field(this, {
    handle: () => {
      const _call = _handleSite.begin(this, {});
      let _result, _done;
      try {
        if (_handleSite.enter(_call)) {
          _result = this.owner;
          _done = _handleSite.exit(_call, _result);
          _result = _call.result;
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        if (!_done) _result = _handleSite.finish(_call);
      }
      return _result;
    }
  });
  private hidden(): string {
    return 'owner';
  }
}
_AccountClass.define(Account);