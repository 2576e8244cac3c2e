// Uses every part of the format. The .js files beside this are its output, as released.
const { aspectsOf, defineAspect, weave, without } = require('babel-plugin-aspects/runtime');

const log: unknown[] = [];
exports.Watch = defineAspect({
  order: -1,
  onEntry({ member, parameters }) {
    log.push([member.className, String(member.name), member.kind, { ...parameters }, parameters.T1?.name, parameters.amount]);
  },
  onExit: ({ failed, error, returnValue }) => void log.push(failed ? `threw ${error}` : returnValue),
});
const Stop = defineAspect({ onEntry: () => false });
const Later = defineAspect({ onEntry: async () => {}, onExit: async () => {} });
const Twice = defineAspect({ around: (_, proceed) => [proceed(), proceed()] });
const composed = (...args) => void Stop(...args);
const { ignored } = require('mobx');
const tools = { Stop };

@ignored
class Account {
  @Twice static make() { return 1; }
  static made = Account.make();
  @Twice @ignored patterns({ a, ['b'.trim()]: [b] }, ...rest) { return [a, b, rest, arguments.length]; }
  @tools.Stop stopped(): string[] { return ['body']; }
  @composed promised(): Promise<bigint> { return Promise.resolve(1n); }
  @Later async later<T>(item: T) { return Promise.resolve(item); }
  @Later async *stream() { yield 1; return 2; }
  *items() { try { throw 1; } catch (error) { yield error; } }
  set limit(amount) { throw 'limit'; }
  @Twice handle = () => 'handled';
  [Symbol.for('key')]() {}
  @without() exempt() {}
  @Stop protected hidden(): number { return 1; }
  // standard: @Stop accessor size: number = 5;
  // standard: @Stop #secret(): boolean { return true; } reveal() { return this.#secret(); }
}

exports.run = async () => {
  const account = new Account();
  const results = [Account.made, account.patterns({ a: 1, b: [2] }, 3), account.stopped(), await account.promised()];
  results.push(await account.later('item'), [...account.items()], account.handle(), account.hidden());
  for await (const item of account.stream()) results.push(item);
  try { account.limit = 5; } catch (error) { results.push(error); }
  account[Symbol.for('key')]();
  account.exempt();
  results.push(weave([Twice], (n) => n)(7), aspectsOf(Account).length > 10);
  return { results, log, standard: [account.size, account.reveal?.()] };
};
