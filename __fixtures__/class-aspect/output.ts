import { classSiteV2 as _classSite, tuneV1 as _tune } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
const _AccountClass = _classSite("Account");
const _openSite = _AccountClass.member("open", [], {
  static: true,
  returnType: "Account",
  fingerprint: "P-YFm71X",
  fallback: () => null
});
const _ownerGetSite = _AccountClass.member("owner", [], {
  kind: "getter",
  returnType: "string",
  fingerprint: "K4iB_f9M",
  fallback: () => ""
});
const _ownerSetSite = _AccountClass.member("owner", ["value"], {
  kind: "setter",
  alias: "name",
  fingerprint: "GqVZvZwD",
  tuned: _tune({
    copy: (from, to) => (to.value = from.value, to)
  })
});
const _handleSite = _AccountClass.member("handle", [], {
  field: true,
  fingerprint: "m968kdZO"
});
@_AccountClass.use(Spy)
export class Account {
  static opened = (_AccountClass.capture(this), Account.open());
  static open(): Account {
    const _call = _openSite.begin(this, {});
    let _done;
    try {
      if (_openSite.enter(_call)) {
        _done = _openSite.exit(_call, new Account());
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _openSite.finish(_call);
    }
  }
  get owner(): string {
    const _call = _ownerGetSite.begin(this, {});
    let _done;
    try {
      if (_ownerGetSite.enter(_call)) {
        _done = _ownerGetSite.exit(_call, this.hidden());
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _ownerGetSite.finish(_call);
    }
  }
  set owner(name: string) {
    const _call = _ownerSetSite.begin(this, {
      value: name
    });
    let _done;
    try {
      if (_ownerSetSite.enter(_call)) {
        ({
          value: name
        } = _call.parameters);
        _done = _ownerSetSite.exit(_call);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _ownerSetSite.finish(_call);
    }
  }
  handle = _handleSite.field(this, {
    handle: () => {
      const _call = _handleSite.begin(this, {});
      let _done;
      try {
        if (_handleSite.enter(_call)) {
          _done = _handleSite.exit(_call, this.owner);
        }
      } catch (_error) {
        _call.failed = true;
        _call.error = _error;
      } finally {
        return _done ? _call.result : _handleSite.finish(_call);
      }
    }
  });
  private hidden(): string {
    return 'owner';
  }
}
_AccountClass.define(Account);