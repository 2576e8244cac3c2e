// Inside a Retry, in a nest, each attempt finds what the last one parsed. A schema may not accept that again, or may
// convert it twice.
import type { Dictionary } from '../common/members.js';

interface History {
  /** What each Validate has parsed, the outermost first. */
  parsed: Map<object, Map<string, unknown>>;
  /** The one that has last written each parameter. */
  writers: Map<string, object>;
}

const histories = /* @__PURE__ */ new WeakMap<Dictionary, History>();

/** Puts the values that `check` has parsed in the parameters. */
export function applyParsed(check: object, parameters: Dictionary, values: Map<string, unknown>): void {
  const history = histories.get(parameters) ?? { parsed: new Map(), writers: new Map() };
  histories.set(parameters, history);
  history.parsed.set(check, values);
  values.forEach((value, name) => {
    parameters[name] = value;
    history.writers.set(name, check);
  });
}

/** What `check` made of a parameter in the last attempt, if it is still as this or an inner Validate left it. */
export function parsedEarlier(check: object, parameters: Dictionary, name: string): { value: unknown } | undefined {
  const history = histories.get(parameters);
  if (!history?.parsed.has(check)) return undefined;
  const { parsed, writers } = history;
  const writer = writers.get(name)!;
  const order = Array.from(parsed.keys());
  const isLeftOver =
    order.indexOf(writer) >= order.indexOf(check) && Object.is(parsed.get(writer)!.get(name), parameters[name]);
  return isLeftOver ? { value: parsed.get(check)!.get(name) } : undefined;
}
