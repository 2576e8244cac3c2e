// Each line that ends in `error:` must have one error, whose message matches the pattern that follows.
import { defineAspect, nest, type TypedCall, weave } from 'babel-plugin-aspects/runtime';
import { type Account, GivesName, GivesReceipt, GivesTotal, HasReceipt, OnAccount, type Receipt, Untyped, WithinLimit } from './typed.js';

declare const user: { admin: boolean } | undefined;
declare const receipt: Receipt;

@OnAccount // error: Property 'limit' is missing in type 'Shop' but required in type 'Account'
export class Shop {
  @WithinLimit pay(): Receipt { return receipt; } // error: 'Shop'.* type 'Account'|needs a class of type.: Account
  @OnAccount() get total(): number { return 1; } // error: 'Shop'.* type 'Account'|needs a class of type.: Account
  @OnAccount field = () => 1; // error: 'Shop'.* type 'Account'|needs a class of type.: Account
  @nest([Untyped, OnAccount]) layered(): void {} // error: 'Shop'.* type 'Account'|needs a class of type.: Account
}

export class Empty {
  @OnAccount method(): void {} // error: 'limit' is missing in type 'Empty'|needs a class of type.: Account
}

export class Box<Item> {
  item!: Item;
  @HasReceipt open(): void {} // error: 'Item' is not assignable to type 'Receipt'|item: Receipt
}

export class Bank {
  limit = 1;
  @WithinLimit text(): string { return ''; } // error: 'string' is not assignable to type 'Eventually<Receipt>'
  @WithinLimit nothing(): void {} // error: 'void' is not assignable to type 'Eventually<Receipt>'
  @WithinLimit async count() { return 1; } // error: 'number' is not assignable to type 'Receipt'
  @WithinLimit async maybe(): Promise<Receipt | null> { return null; } // error: 'null' is not assignable to type 'Receipt'
  @WithinLimit get total() { return 1; } // error: 'number' is not assignable to type '.*Receipt
  @WithinLimit accessor kept = 1; // error: number.* is not assignable to .*Receipt
  @WithinLimit field = () => 1; // error: 'number' is not assignable to type 'Eventually<Receipt>'
  @GivesName named() { return 1; } // error: 'number' is not assignable to type 'Eventually<\{ name: string; \}>'
  @OnAccount static open(): void {} // error: 'limit' is missing in type 'typeof Bank'|needs a class of type.: Account
  @nest([GivesReceipt, GivesTotal]) layered() { return receipt; } // error: 'total' is missing in type 'Receipt'
}

const define = defineAspect<{ target: Account; parameters: { amount: number }; result: Receipt }>();
define({ onEntry: () => user && user.admin }); // error: 'boolean \| undefined' is not assignable
define({ onEntry: async () => user?.admin }); // error: 'boolean \| undefined' is not assignable
define({ onEntry() { if (user) return true; } }); // error: 'true \| undefined' is not assignable
define({ onEntry: ({ parameters }) => parameters.amount }); // error: 'number' is not assignable
define({ forMember: () => ({ onEntry: () => user && user.admin }) }); // error: 'boolean \| undefined' is not assignable
define({ onEntery: () => false, onExit() {} }); // error: 'onEntery' does not exist.*Did you mean to write 'onEntry'
define({ require: ['amount'], onExit() {} }); // error: 'require' does not exist.*Did you mean to write 'requires'
define({ forMember: () => ({ onEntery: () => false, onExit() {} }) }); // error: onEntery is not a hook
define({ requires: ['sum'], onExit() {} }); // error: '"sum"' is not assignable to type '"amount"'
define({ onEntry: ({ parameters }) => parameters.sum > 0 }); // error: 'sum' does not exist
define({ onEntry: ({ target }) => target.isOpen }); // error: 'isOpen' does not exist on type 'Account'
define({ around: () => 1 }); // error: 'number' is not assignable to type 'Eventually<Receipt>'
define({ around: (_, proceed) => ({ id: proceed().id }) }); // error: 'id' does not exist on type 'Promise<Receipt>'
define({ onExit: (call) => call.returnValue.id }); // error: 'call.returnValue' is possibly 'null' or 'undefined'
define({ onExit: (call) => call.failed || call.returnValue.id }); // error: 'call.returnValue' is possibly 'null' or 'undefined'
define({ onExit: (call) => (call.returnValue = 1) }); // error: 'number' is not assignable to type 'Receipt'
define({ onSettled: (call) => (call.returnValue = receipt) }); // error: read-only property
define(class { static order = 1; onEntry() { return user && user.admin; } }); // error: 'boolean \| undefined' is not assignable
define(class { onEntry(call: TypedCall<{ target: Shop }>) { call.target.pay(); } }); // error: 'Account' is .* type 'Shop'

defineAspect<{ reslt: Receipt }>(); // error: reslt is not a slot. The slots are target, parameters, result and state
defineAspect<{ result: Receipt }>()({ onEntry: ({ target }) => target.isOpen }); // error: 'target' is of type 'unknown'
defineAspect<{ result: Receipt }>()({ onEntry: ({ parameters }) => parameters.ok }); // error: 'parameters' is of type 'unknown'

weave([GivesReceipt, Untyped], () => 1); // error: 'number' is not assignable to type 'Eventually<Receipt>'
weave([GivesReceipt, GivesTotal], async (id: string) => ({ id })); // error: 'total' is missing
weave([nest([GivesReceipt, Untyped])], () => 1); // error: 'number' is not assignable to type 'Eventually<Receipt>'
weave([OnAccount], () => 1); // error: this function needs a "this" of type.: Account
weave([{ onEntry() {}, onExist() {} }], () => 1); // error: 'onExist' does not exist
nest([{ onEntry() {}, onExist() {} }]); // error: 'onExist' does not exist
