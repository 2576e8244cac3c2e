import assert from 'node:assert/strict';
import { once } from 'node:events';
import { after, mock, test } from 'node:test';
import { inspect } from 'node:util';
import axios from 'axios';
import { Log, Measure, Memoize, Validate } from 'babel-plugin-aspects/aspects';
import { wrap } from 'babel-plugin-aspects/runtime';
import bunyan from 'bunyan';
import express from 'express';
import knex from 'knex';
import mongoose from 'mongoose';
import * as v from 'valibot';

const SECRET = 'hunter2';

const lines = [];
const logger = bunyan.createLogger({ name: 'test', stream: { write: (line) => lines.push(JSON.parse(line)) } });

@Log({ logger })
class Logged {
  take(value) {
    return typeof value;
  }
  async call(request) {
    return request();
  }
}

function logged(value) {
  new Logged().take(value);
  return lines.at(-2).parameters.value;
}

let handled;
const server = express()
  .use(express.json())
  .post('/login/:status', (request, response) => {
    response.status(Number(request.params.status)).cookie('s', SECRET);
    handled = logged([request, response]);
    response.json({ welcome: SECRET });
  })
  .listen(0, '127.0.0.1');
await once(server, 'listening');
after(() => server.close());

const client = axios.create({
  baseURL: `http://127.0.0.1:${server.address().port}`,
  headers: { authorization: `Bearer ${SECRET}`, 'x-custom': SECRET, connection: 'close' },
  proxy: false,
});
const login = (status) => client.post(`/login/${status}?hint=${SECRET}`, { word: SECRET });

test("an axios response, its settings and Express's request and response are summarised", async () => {
  const response = await new Logged().call(() => login(201));
  const exchange = { method: 'POST', path: '/login/201' };
  assert.deepEqual(lines.at(-1).returnValue, { ...exchange, status: 201 });
  assert.deepEqual(logged(response.config), exchange);
  assert.deepEqual(handled, [
    { type: 'IncomingMessage', ...exchange },
    { type: 'ServerResponse', ...exchange, status: 201 },
  ]);
});

test('an axios error is summarised', async () => {
  await assert.rejects(new Logged().call(() => login(401)));
  const { stack, ...error } = lines.at(-1).error;
  assert.deepEqual(error, {
    name: 'AxiosError',
    message: 'Request failed with status code 401',
    method: 'POST',
    path: '/login/401',
    status: 401,
    code: 'ERR_BAD_REQUEST',
  });
  assert.match(stack, /\\n {4}at /);
  assert.ok(!JSON.stringify(lines).includes(SECRET));
});

test('nothing of a Knex builder, statement or client is logged', () => {
  const database = knex({ client: 'pg' });
  const builder = database('users').where('pin_hash', SECRET).update({ answer: SECRET });
  const values = [builder, database.raw('select ?', [SECRET]), builder.toSQL(), database, database.client];
  const copies = logged(values);
  assert.match(copies[0], /^\[QueryBuilder\w*]$/);
  assert.match(copies[2].sql, /^update "users"/);
  assert.ok(!JSON.stringify(copies).includes(SECRET));
});

test('bunyan is asked for its level before anything is copied', () => {
  class Quiet {
    @Log({ logger, level: 'debug' })
    take(value) {
      return typeof value;
    }
  }
  const toJSON = mock.fn(() => 1);
  new Quiet().take({ toJSON });
  assert.equal(toJSON.mock.callCount(), 0);
  logger.level('debug');
  new Quiet().take({ toJSON });
  assert.deepEqual([lines.at(-2).level, lines.at(-2).msg], [bunyan.DEBUG, 'Quiet.take called']);
});

// A hook answers in the server's place, so each query really runs, and may run only once.
const schema = new mongoose.Schema({ name: String, password: String }, { autoCreate: false, autoIndex: false });
schema.pre('find', (next) => next(mongoose.skipMiddlewareFunction(['Ada'])));
const User = mongoose.model('User', schema);

test('a Mongoose document is data, and a query is not', () => {
  const [user, query] = logged([new User({ name: 'Ada', password: SECRET }), User.find({ answer: SECRET })]);
  assert.deepEqual([user.name, user.password, query], ['Ada', '[redacted]', '[Query]']);
});

test('Memoize keeps no Mongoose query, but keeps what an async member gets from one', async (t) => {
  const warn = t.mock.method(console, 'warn', () => {});
  @Memoize()
  class Users {
    query() {
      return User.find();
    }
    async all() {
      return User.find();
    }
  }
  const once = User.find();
  await once;
  await assert.rejects(once.exec(), /already executed/);

  const users = new Users();
  assert.deepEqual([await users.query(), await users.query()], [['Ada'], ['Ada']]);
  assert.equal(await users.all(), await users.all());
  assert.equal(warn.mock.callCount(), 1);
  assert.match(warn.mock.calls[0].arguments.join(), /Users\.query: .*Make the member async/);
});

test('Validate takes a Valibot schema, whose issues hold the value, and prints none of it', () => {
  class Till {
    @Validate({ amount: v.pipe(v.string(), v.digits(), v.transform(Number)) })
    pay(amount) {
      return amount;
    }
  }
  assert.equal(new Till().pay('5'), 5);
  assert.throws(
    () => new Till().pay(SECRET),
    (error) => error.issues[0].input === SECRET && !(inspect(error) + inspect(logged(error))).includes(SECRET),
  );
});

test('a guard on a wrapped Knex builder holds beside Measure', () => {
  const NoDelete = { onEntry: ({ member }) => assert.notEqual(member.name, 'del') };
  const users = () => wrap(knex({ client: 'pg' })('users'), { aspects: [Measure(() => {}), NoDelete] });
  assert.throws(() => users().where('id', 1).del(), assert.AssertionError);
  assert.equal(users().where('id', 1).toString(), 'select * from "users" where "id" = 1');
});
