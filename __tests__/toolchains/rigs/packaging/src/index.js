// The smallest real app: one aspect and one woven class. Its bundle's size is watched.
import { defineAspect } from 'babel-plugin-aspects/runtime';

const Audit = defineAspect({
  onEntry({ member, parameters }) {
    console.log(member.name, parameters);
  },
});

class Bank {
  @Audit
  transfer(from, to, amount) {
    return amount > 0;
  }
}

new Bank().transfer('a', 'b', 1);
