import { classSiteV2 as _classSite, tuneV1 as _tune } from "babel-plugin-aspects/runtime";
import { defineAspect } from 'babel-plugin-aspects/runtime';
import { Spy } from './spy';
const Round = defineAspect({
  onEntry: ({
    parameters
  }) => void (parameters.amount = Math.round(parameters.amount))
});
const _TillClass = _classSite("Till");
const _chargeSite = _TillClass.member("charge", ["account", "amount"], {
  fingerprint: "H5O5-BEm",
  tuned: _tune({
    copy: (from, to) => (to.account = from.account, to.amount = from.amount, to),
    peek: (hook, call) => ("account" in call.parameters, hook(call))
  })
});
export class Till {
  @_chargeSite.use(Round)
  @_chargeSite.use(Spy)
  charge(account, amount) {
    const _call = _chargeSite.begin(this, {
      account,
      amount
    });
    let _done;
    try {
      if (_chargeSite.enter(_call)) {
        ({
          account,
          amount
        } = _call.parameters);
        _done = _chargeSite.exit(_call, `${account} ${amount}`);
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _chargeSite.finish(_call);
    }
  }
}
_TillClass.define(Till);