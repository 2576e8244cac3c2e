import { classSiteV2 as _classSite } from "babel-plugin-aspects/runtime";
import { Spy } from './spy';
const _BankClass = _classSite("Bank");
const _transferSite = _BankClass.member("transfer", ["from", "to", "amount"], {
  returnType: "boolean",
  fingerprint: "b6TrdDzB",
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
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      return _done ? _call.result : _transferSite.finish(_call);
    }
  }
  untouched(): void {}
}
_BankClass.define(Bank);