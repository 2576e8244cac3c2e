import { Audit } from '#lib/aspects';
import { Entry, Ledger, Side } from '#lib/ledger';

const Injectable: ClassDecorator = () => {};

@Injectable
export class Invoices {
  constructor(private readonly ledger: Ledger) {}

  @Audit
  send(entry: Entry, side: Side) {
    return this.ledger.add(entry, side);
  }
}
