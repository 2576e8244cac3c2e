/* global print */
import { aspectsOf } from 'babel-plugin-aspects/runtime';
import { names } from './note';

class Adders {
  constructor(text) {
    try {
      JSON.parse(text);
    } catch (error) {
      return { problem: error.name };
    }
    this.#double(0);
    this.all = [];
    for (const fee of [0, 10]) {
      const add = (amount) => this.#double(fee + amount);
      this.all.push(add);
    }
  }

  #double(amount) {
    return amount * 2;
  }
}

const { all } = new Adders('{}');
print(JSON.stringify([all.map((add) => add(1)), new Adders('{').problem, aspectsOf(all[0]).length, names]));
