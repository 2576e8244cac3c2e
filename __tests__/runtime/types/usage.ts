// The untyped form of defineAspect, with and without experimentalDecorators. It must have no error but those expected.
import { Log, Measure, Memoize, Retry } from 'babel-plugin-aspects/aspects';
import { Trace } from 'babel-plugin-aspects/opentelemetry';
import {
  type Aspect, aspectsOf, type Call, defineAspect, nest, useContainer, weave, without, wrap, wrapLazy, wrapMany,
} from 'babel-plugin-aspects/runtime';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
const typeOf = <Actual>(value: Actual) => ({ is: <Expected>(proof: Same<Actual, Expected>) => [value, proof] });

export const Audit = defineAspect({
  order: 10,
  onEntry: ({ member, parameters }) => member.static || parameters.amount > 0,
  onExit(call) {
    typeOf(call.duration).is<number>(true);
    call.returnValue = undefined;
    // @ts-expect-error the runtime decides this
    call.failed = false;
  },
});

export const Counted = defineAspect({
  count: 0,
  onEntry({ member }) {
    typeOf(this.count).is<number>(true);
    typeOf(member.async).is<boolean>(true);
  },
});

export const Limit = (most: number): Aspect =>
  defineAspect<{ amount: number }, { started: Date }, boolean>({
    onEntry({ parameters, state }) {
      typeOf(parameters.amount).is<number>(true);
      typeOf(state.started).is<Date>(true);
      // @ts-expect-error no such parameter
      return parameters.total < most;
    },
    onExit: ({ returnValue }) => typeOf(returnValue).is<boolean>(true),
  });

export const Annotated = defineAspect({ onEntry: ({ parameters }: Call<{ id: string }>) => parameters.id !== '' });

class Injected {
  static order = 1;
  constructor(readonly prefix: string) {}
  onEntry({ parameters }: Call<{ id: string }>): void {
    console.log(this.prefix, parameters.id);
  }
}
export const FromClass = defineAspect(Injected);
useContainer((type) => new type());
declare const container: { get<T>(type: new (...args: never[]) => T): T };
useContainer((type) => container.get(type));

// @ts-expect-error an order is a number
defineAspect({ order: '1', onEntry() {} });

@Audit
@Audit()
@without(Counted)
export abstract class Bank {
  @Audit @Audit() @Limit(5) @FromClass method<T>(item: T): T { return item; }
  @Audit @Audit() static shared(): void {}
  @Audit @Audit() async *stream(): AsyncGenerator<number> { yield 1; }
  @Audit @Audit() get total(): number { return 1; }
  @Audit @Audit() set limit(value: number) { console.log(value); }
  @Audit @Audit() handle = (): void => {};
  @Audit @Audit() static create = function (): void {};
  @Audit @Audit() accessor balance = 0;
  @Audit @Audit() protected hidden(): void {}
  @Audit @Audit() [Symbol.iterator](): void {}
  @without() @Log() @Measure(({ duration }) => duration) @Retry({ attempts: 2 }) @Memoize({ ttl: 1 }) @Trace() ready(): void {}
  // @ts-expect-error a factory has to be called
  @Limit uncalled(): void {}
}

@Audit
export class Single {
  private constructor() {}
}

typeOf(aspectsOf(Bank)[0].member.className).is<string>(true);
aspectsOf(Bank)[0].aspects.includes(Audit);

const load = weave([Audit], async (id: string, page = 1) => `${id}${page}`);
typeOf(load).is<(id: string, page?: number) => Promise<string>>(true);
typeOf(weave([Audit], <T>(item: T): T => item)(new Date())).is<Date>(true);

export const greet: (props: { name: string }) => string = weave([Audit], ({ name }) => name);

const map = new Map<string, number>();
typeOf(wrap(map, { aspects: [Audit, { onEntry() {} }], contract: ['get'], parameterNames: { get: ['key'] } })).is<Map<string, number>>(true);
typeOf(wrapLazy(() => map, { aspects: [] }).value).is<Map<string, number>>(true);
typeOf(wrapMany([map, null], { aspects: [], contract: ['get'] })).is<Map<string, number>[]>(true);
typeOf(wrapMany([() => map], { aspects: [] })[0].value).is<Map<string, number>>(true);
// @ts-expect-error no such member
wrap(map, { aspects: [], contract: ['fetch'] });

defineAspect<{ amount: number }>({ requires: ['amount'], group: Limit, inherited: true, onSettled: ({ stopped }) => stopped });
// @ts-expect-error no such parameter
defineAspect<{ amount: number }>({ requires: ['sum'], onEntry() {} });
defineAspect({ requires: ['any'], onEntry: ({ parameters }) => parameters.other });
// @ts-expect-error an observer changes nothing
defineAspect({ onSettled: (call) => (call.returnValue = 1) });
defineAspect({
  forMember: (member, from) => (from === 'class' && member.generator ? false : { timed: false, onExit: ({ failed }) => failed }),
});

export class Nested {
  @(nest([Audit, Retry(), { onEntry() {} }], { name: 'Endpoint', order: 1 })) @without(Retry, Limit) method(): void {}
}
aspectsOf(Nested, { all: true }).concat(aspectsOf(load), [Nested].flatMap((type) => aspectsOf(type)));

const client = { users: { list: (limit: number) => [limit] } };
wrap(client, { aspects: [], deep: true, contract: ['users.list'], parameterNames: { 'users.list': ['limit'] } });
// @ts-expect-error no such member
wrap(client, { aspects: [], deep: true, contract: ['user.list'] });

weave([without(Audit), Audit], (id: string) => id);
