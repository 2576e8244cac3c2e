import { Spy } from './spy';
import { classSiteV1 as _classSite } from "babel-plugin-aspects/runtime";
const _BankClass = _classSite("Bank");
const _transferSite = _BankClass.member({
  name: "transfer",
  parameters: ["from", "to", "amount"],
  returnType: "boolean",
  defaultValue: "boolean"
});
export class Bank {
  @_transferSite.use(Spy)
  transfer(from: string, to: string, amount: number): boolean {
    const _call = _transferSite.begin(this, {
      from,
      to,
      amount
    });
    if (_transferSite.enter(_call)) try {
      ({
        from,
        to,
        amount
      } = _call.parameters);
      _body: {
        if (amount <= 0) {
          _call.result = false;
          break _body;
        }
        _call.result = from !== to;
      }
    } catch (_error) {
      _call.failed = true;
      _call.error = _error;
    } finally {
      _transferSite.exit(_call);
    }
    return _call.done ? _call.returnValue : _transferSite.finish(_call);
  }
  untouched(): void {}
}
_BankClass.define(Bank);