// The typed form of defineAspect. All of this must compile, with and without experimentalDecorators. What is exported
// must also have a type that a declaration file can name.
import { Retry } from 'babel-plugin-aspects/aspects';
import {
  type Aspect, type AspectLike, aspectsOf, defineAspect, type FinishedCall, type Member, nest, type TypedAspect,
  type TypedCall, type TypedDefinition, weave, whenSettled, without, wrap,
} from 'babel-plugin-aspects/runtime';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const typeOf = <Actual>(value: Actual) => ({ is: <Expected>(proof: Same<Actual, Expected>) => [value, proof] });

export interface Receipt { id: string }
export interface Account { limit: number }
declare const user: { admin: boolean } | undefined;
declare const receipt: Receipt;

export const WithinLimit = defineAspect<{
  target: Account;
  parameters: { amount: number };
  result: Receipt;
  state: { asked: number };
}>()({
  requires: ['amount'],
  onEntry: ({ target, parameters }) => parameters.amount <= target.limit,
  async around({ state }, proceed) {
    typeOf(state.asked).is<number>(true);
    typeOf(await proceed()).is<Receipt>(true);
    return proceed();
  },
  onError(call) {
    call.returnValue = receipt;
    return false;
  },
  onExit({ failed, stopped, returnValue }) {
    if (!failed && !stopped) typeOf(returnValue).is<Receipt>(true);
  },
  onSettled(call) {
    if (!call.failed && !call.stopped) typeOf(call.returnValue).is<Receipt>(true);
  },
});

export const Anywhere = defineAspect<object>()({
  requires: ['anything'],
  around({ target, parameters, state, returnValue }, proceed) {
    typeOf(target).is<unknown>(true);
    typeOf(parameters).is<unknown>(true);
    typeOf(state).is<unknown>(true);
    typeOf(returnValue).is<unknown>(true);
    typeOf(proceed()).is<unknown>(true);
    return whenSettled(proceed(), (value) => value);
  },
});
export const GivesReceipt = defineAspect<{ result: Receipt }>()({ onExit() {} });
export const GivesTotal = defineAspect<{ result: { total: number } }>()({ onExit() {} });
export const GivesName = defineAspect<{ result: { name: string } }>()({ onExit() {} });
export const OnAccount = defineAspect<{ target: Account }>()({ onExit() {} });
export const HasReceipt = defineAspect<{ target: { item: Receipt } }>()({ onExit() {} });
export const Untyped = defineAspect({ onExit() {} });
export const Open = without(OnAccount);

export const guard = defineAspect<{ target: Account }>();
guard({ onEntry: () => user?.admin === true });
guard({ onEntry: async () => !!user });
guard({ onEntry() { if (!user) throw new Error('Sign in'); } });
guard({ onEntry() { if (!user) return false; } });
guard({ async onEntry() { if (!user) return false; } });
guard({ onEntry(): never { throw new Error('Closed'); } });
guard({ forMember: ({ kind }) => kind === 'method' && { timed: false, onEntry: ({ target }) => target.limit > 0 } });
const hooks: TypedDefinition<{ target: Account }> = { name: 'Frozen', order: 1, inherited: true, onEntry: () => true };
guard(hooks);

export const Checked = <Value>(check: (value: Value) => void): TypedAspect<unknown, Value> =>
  defineAspect<{ result: Value }>()({
    onExit(call) {
      if (!call.failed && !call.stopped) check(call.returnValue);
    },
  });

class LimitAspect {
  static order = 1;
  constructor(private readonly margin: number) {}
  onEntry({ target }: TypedCall<{ target: Account }>): boolean { return this.allows(target); }
  onSettled(call: FinishedCall<{ target: Account }>): void { this.allows(call.target); }
  private allows(account: Account): boolean { return account.limit > this.margin; }
}
export const FromClass = guard(LimitAspect);

@WithinLimit @WithinLimit() @FromClass
export abstract class Bank {
  limit = 1;
  @WithinLimit @WithinLimit() @Untyped method(): Receipt { return receipt; }
  @WithinLimit async later(amount: number) { return { id: `${amount}`, total: amount }; }
  @WithinLimit lazy(): PromiseLike<Receipt> { return Promise.resolve(receipt); }
  @WithinLimit generic<Kind extends Receipt>(kind: Kind): Promise<Kind> { return Promise.resolve(kind); }
  @WithinLimit get last(): Receipt { return receipt; }
  @WithinLimit accessor kept: Receipt = receipt;
  @WithinLimit field = async () => receipt;
  @WithinLimit private hiddenField = () => receipt;
  @WithinLimit protected hidden(): Receipt { return this.hiddenField(); }
  @WithinLimit [Symbol.iterator](): Receipt { return receipt; }
  @OnAccount set note(text: string) {}
  @OnAccount *rows(): Generator<number> {}
  @GivesReceipt @Anywhere static open(): Receipt { return receipt; }
  @GivesName owner() { return { name: 'Ann' }; }
  @GivesName get holder() { return { name: 'Ann' }; }
  @Checked((total: number) => total.toFixed()) @Open total(): number { return 1; }
  overloaded(id: string): Receipt;
  overloaded(id: number): Receipt;
  @GivesReceipt overloaded(): Receipt { return receipt; }
}

export class Savings extends Bank {
  @WithinLimit own(): Receipt { return receipt; }
}

@OnAccount
export class Single {
  limit = 1;
  private constructor() {}
}

@HasReceipt
export class Repository<Item extends Receipt> {
  item!: Item;
  @HasReceipt @GivesReceipt async find(): Promise<Item> { return this.item; }
  @HasReceipt @GivesReceipt @Anywhere get first(): Item { return this.item; }
}

// It serves wherever an aspect does.
export const Endpoint = nest([Retry(), WithinLimit, GivesTotal, { onEntry: ({ parameters }) => parameters.ok }]);
typeOf(Endpoint).is<TypedAspect<Account, Receipt & { total: number }>>(true);
export class Till {
  limit = 1;
  @Endpoint @without(WithinLimit) async pay() { return { id: '', total: 1 }; }
}
export const asAspect: Aspect = WithinLimit;
wrap({ pay: () => receipt }, { aspects: [WithinLimit] });
aspectsOf(Bank)[0].aspects.includes(WithinLimit);

const load = weave([GivesReceipt, Untyped, without(Untyped)], async (id: string) => ({ id }));
typeOf(load).is<(id: string) => Promise<{ id: string }>>(true);
typeOf(weave([GivesReceipt], <Kind extends Receipt>(kind: Kind): Kind => kind)({ id: '', n: 1 }).n).is<number>(true);
export const copy: (from: Receipt) => Receipt = weave([GivesReceipt], ({ id }) => ({ id }));
weave([OnAccount], function (this: Bank) {});

// Programs that know nothing of typed aspects keep their types.
declare const loose: ReturnType<typeof JSON.parse>;
declare const several: AspectLike[];
typeOf(nest([Untyped, { onEntry() {} }])).is<Aspect>(true);
typeOf(nest(several)).is<Aspect>(true);
typeOf({} as ReturnType<typeof defineAspect>).is<Aspect>(true);
typeOf([{ onEntry() {} }].map(defineAspect)).is<Aspect[]>(true);
typeOf(defineAspect<{ amount: number }>({ onEntry() {} })).is<Aspect>(true);
export const defineForAmounts = defineAspect<{ amount: number }>;
export const nested: ReturnType<typeof nest> = Untyped;
export const layers: Parameters<typeof nest>[0] = [Untyped];
export const ofLoose: Aspect = nest([loose]);
export const layered = <Layer extends AspectLike>(layer: Layer): Aspect => nest([layer, Untyped]);
export const woven = <Fn extends CallableFunction, List extends readonly AspectLike[]>(list: List, fn: Fn): Fn => weave(list, fn);
export const kinds: Record<Member['kind'], number> = { method: 1, getter: 2, setter: 3, function: 4 };
weave<() => number>([Untyped, { onEntry: ({ parameters }) => parameters.ok }], () => 1);
weave([loose], () => 1);
weave(loose, () => 1);
weave([...several, Untyped], () => 1);
