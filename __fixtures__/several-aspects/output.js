import { classSiteV1 as _classSite, tuneV1 as _tune } from "babel-plugin-aspects/runtime";
import { defineAspect } from 'babel-plugin-aspects/runtime';
import { Spy } from './spy';
const Round = defineAspect({
  onEntry: ({
    parameters
  }) => void (parameters.amount = Math.round(parameters.amount))
});
const _TillClass = _classSite("Till");
const _chargeSite = _TillClass.member({
  name: "charge",
  parameters: ["account", "amount"],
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
    let _result, _done;
    try {
      if (_chargeSite.enter(_call)) {
        ({
          account,
          amount
        } = _call.parameters);
        _result = `${account} ${amount}`;
        _done = _chargeSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _chargeSite.finish(_call);
    }
    return _result;
  }
}
_TillClass.define(Till);