import { classSiteV1 as _classSite } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
const _BankClass = _classSite("Bank");
const _transferSite = _BankClass.member({
  name: "transfer",
  parameters: ["from", "to", "amount"],
  returnType: "boolean",
  fallback: () => false
});
export class Bank {
  @_transferSite.use(Spy)
  transfer(from: string, to: string, amount: number): boolean {
    const _call = _transferSite.begin(this, {
      from,
      to,
      amount
    });
    let _result, _done;
    try {
      if (_transferSite.enter(_call)) {
        ({
          from,
          to,
          amount
        } = _call.parameters);
        _body: {
          if (amount <= 0) {
            _result = false;
            break _body;
          }
          _result = from !== to;
        }
        _done = _transferSite.exit(_call, _result);
        _result = _call.result;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      if (!_done) _result = _transferSite.finish(_call);
    }
    return _result;
  }
  untouched(): void {}
}
_BankClass.define(Bank);