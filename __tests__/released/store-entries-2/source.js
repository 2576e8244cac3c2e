// The program that wrote the entries beside it. It is given `Memoize`, `Evict`, `wrap`, `store` and `answer`.
const cache = Memoize({ store, namespace: 'app' });
const timed = Memoize({ store, namespace: 'app', ttl: 100 * 365 * 24 * 3_600_000, key: ({ user }) => user.id });

class Repository {
  table = 'base';
  @cache async find(id) { return answer(`${this.table} ${id}`); }
  @cache static async count() { return answer('count'); }
  @timed async profile(user) { return answer(`profile ${user.id}`); }
  @Memoize({ store }) async own(id) { return answer(`own ${id}`); }
  @Evict(cache) async save(id) {}
}
const named = Memoize({ store, namespace: 'app', owner: ({ target }) => target.table });
class Archive { table = 'old'; @named async find(id) { return answer(`${this.table} ${id}`); } }
class Users extends Repository { table = 'users'; }
// As a minifier leaves two classes.
const minified = (table) => class e extends Repository { table = table; };
const [Orders, Invoices] = [minified('orders'), minified('invoices')];
const client = wrap({ get: async (path) => answer(`client ${path}`) }, { aspects: [cache] });

return {
  cache,
  repository: new Repository(),
  reads: {
    'base 7': () => new Repository().find(7),
    'base 8': () => new Repository().find(8),
    'users 7': () => new Users().find(7),
    'orders 7': () => new Orders().find(7),
    'invoices 7': () => new Invoices().find(7),
    'old 7': () => new Archive().find(7),
    'count': () => Repository.count(),
    'profile 3': () => new Repository().profile({ id: 3 }),
    'own 7': () => new Repository().own(7),
    'client /a': () => client.get('/a'),
  },
};
