import { createServer, type IncomingMessage, type Server } from 'node:http';
import { json } from 'node:stream/consumers';
import { Log, type ValidationError } from 'babel-plugin-aspects/aspects';
import { isBulkheadRejectedError } from 'cockatiel';
import { Bank } from './bank.js';
import { isConflict } from './database.js';
import { logger } from './logger.js';
import { Refusal } from './refusal.js';

type Reply = [status: number, body: object];

const MOST_BODY_BYTES = 10_000;

async function readBody(request: IncomingMessage): Promise<unknown> {
  const length = Number(request.headers['content-length']);
  if (!(length <= MOST_BODY_BYTES)) throw new Refusal(413, 'The body is too long, or does not say how long it is.');
  try {
    return await json(request);
  } catch {
    throw new Refusal(400, 'The body is not JSON.');
  }
}

function replyTo(error: unknown): Reply {
  if (error instanceof Refusal) return [error.status, { error: error.message }];
  const { name, message, issues } = Object(error) as ValidationError;
  if (name === 'ValidationError') return [400, { error: message, issues }];
  if (isConflict(error) || isBulkheadRejectedError(error)) return [503, { error: 'Nothing was done. Try again.' }];
  return [500, { error: 'Something went wrong.' }];
}

class Router {
  readonly #bank = new Bank();

  @Log({ logger })
  async route(request: IncomingMessage): Promise<Reply> {
    const [, id, rest] = /^\/accounts\/([^/?]+)([^?]*)/.exec(request.url!) ?? [];
    // As they came: each endpoint's Validate checks and converts them.
    const account = id as never;
    const token = request.headers.authorization?.replace(/^Bearer /, '') as never;
    switch (`${request.method} ${rest}`) {
      case 'GET ':
        return [200, await this.#bank.balance(token, account)];
      case 'POST /transfers':
        return [201, await this.#bank.transfer(token, account, (await readBody(request)) as never)];
      default:
        throw new Refusal(404, 'There is no such route.');
    }
  }
}

export function createService(): Server {
  const router = new Router();
  return createServer(async (request, response) => {
    const [status, body] = await router.route(request).catch(replyTo);
    response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
  });
}
