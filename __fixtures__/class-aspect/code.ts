import { Spy } from './spy';

@Spy
export class Account {
  static opened = Account.open();
  static open(): Account {
    return new Account();
  }

  get owner(): string {
    return this.hidden();
  }
  set owner(name: string) {}
  handle = () => this.owner;

  private hidden(): string {
    return 'owner';
  }
}
