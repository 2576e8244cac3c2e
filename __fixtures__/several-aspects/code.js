import { defineAspect } from 'babel-plugin-aspects/runtime';
import { Spy } from './spy';

const Round = defineAspect({ onEntry: ({ parameters }) => void (parameters.amount = Math.round(parameters.amount)) });

export class Till {
  @Round
  @Spy
  charge(account, amount) {
    return `${account} ${amount}`;
  }
}
