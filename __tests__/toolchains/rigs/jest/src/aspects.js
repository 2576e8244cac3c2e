import { Measure } from 'babel-plugin-aspects/aspects';
import { defineAspect } from 'babel-plugin-aspects/runtime';

export const durations = [];
export const Timed = Measure(({ duration }) => durations.push(duration));
export const Positive = defineAspect({ name: 'Positive', onEntry: ({ parameters }) => parameters.amount > 0 });
