// Makes the calls that its arguments name, and prints their results. Each run is one process of a shop.
import { Evict, Memoize } from 'babel-plugin-aspects/aspects';
import { options, rowOf, store } from './cache.js';
import { load as loadOrder } from './orders.js';
import { load as loadUser } from './users.js';

const cache = Memoize(options);
const named = Memoize({ ...options, owner: ({ target }) => target.table });

class Repository {
  constructor(table) {
    this.table = table;
  }
  @cache
  async find(id) {
    return rowOf(this.table, id);
  }
  @named
  async findNamed(id) {
    return rowOf(this.table, id);
  }
  @Evict(cache)
  @Evict(named)
  async save(id) {
    return `saved ${id}`;
  }
}

// Each in a scope of its own, so that a minifier can give them one name.
function users() {
  class Users extends Repository {}
  return Object.assign(new Users('users'), { type: Users });
}

function orders() {
  class Orders extends Repository {}
  return Object.assign(new Orders('orders'), { type: Orders });
}

const calls = {
  names: () => [users, orders].map((create) => create().type.name).join(),
  base: () => new Repository('base').find(1),
  users: () => users().find(1),
  orders: () => orders().find(1),
  namedUsers: () => users().findNamed(1),
  namedOrders: () => orders().findNamed(1),
  loadUser: () => loadUser(1),
  loadOrder: () => loadOrder(1),
  save: () => new Repository('base').save(1),
};

async function main() {
  for (const name of process.argv.slice(3)) console.log(await calls[name]());
  await store.disconnect();
}

main();
