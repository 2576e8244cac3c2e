import { defineAspect } from 'babel-plugin-aspects/runtime';

/** A bare Hermes VM has this in place of `console`. */
declare const print: (line: string) => void;
export const show = (label: string, value: unknown): void => print(`${label}: ${JSON.stringify(value)}`);

export const Audit = defineAspect({
  order: -1,
  onEntry({ member, parameters, state }) {
    state.call = `${member.className}.${String(member.name)} ${JSON.stringify(parameters)}`;
  },
  onExit({ state, failed, error, returnValue, duration }) {
    show(duration >= 0 ? state.call : 'no duration', failed ? String(error) : returnValue);
  },
});

export const Positive = defineAspect({ onEntry: ({ parameters }) => parameters.amount > 0 });
export const Confirmed = defineAspect({ onEntry: ({ parameters }) => Promise.resolve(parameters.amount < 100) });
export const Optional = defineAspect({ onError: () => false });
