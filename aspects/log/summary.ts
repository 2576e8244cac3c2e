// Objects that are not data. What is inside a request, a socket or a client is of no use in a log, and holds
// credentials under names that nobody could list, so each is told by its shape and summarised.
import type { Call } from '../../runtime/index.js';
import { isPlainObject, isStream, showsMethods as hasMethods } from '../common/inspect.js';

type Fields = Call['parameters'];

export interface Exchange {
  method?: string;
  path?: string;
  status?: number;
}

export const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

export const typeOf = (value: object): string => value.constructor?.name || tagOf(value);

const firstOfType = (type: string, ...values: unknown[]): never => values.find((each) => typeof each === type) as never;

/** A URL's origin may hold a password, and its query a token. */
const pathOf = (url: string | undefined): string | undefined => url && /^(?:\w+:\/\/[^/]*)?([^?#]*)/.exec(url)![1];

/** axios hands out its requests' settings as plain objects, with the body as text. */
const isAxiosConfig = (value: Fields | undefined): boolean =>
  isPlainObject(value) && 'transformRequest' in value && 'adapter' in value;

/** An error or a response. */
export const isFromAxios = (value: Fields): boolean => isAxiosConfig(value.config);

function readExchange(value: Fields): Exchange {
  // A response leads to its request, and a message that a client has received has no method of its own.
  const request: Fields = typeof value.method === 'string' ? value : Object(value.config ?? value.req);
  const exchange = {
    method: (firstOfType('string', request.method) as string | undefined)?.toUpperCase(),
    path: pathOf(firstOfType('string', request.originalUrl, request.url, request.path, value.url)),
    status: firstOfType('number', value.status, value.statusCode),
  };
  return Object.fromEntries(Object.entries(exchange).filter(([, field]) => field !== undefined));
}

/** What there is to say of an HTTP request or response: Node's, fetch's, a framework's or axios's. */
export function exchangeIn(value: Fields): Exchange | undefined {
  // Reading a field of a query that is being followed would count as its use. Fastify's reply has a `then` too.
  if (hasMethods(value, 'then') && !('statusCode' in value)) return undefined;
  const hasHeaders = !isPlainObject(value) && ('headers' in value || hasMethods(value, 'getHeader'));
  if (!hasHeaders && !isAxiosConfig(value) && !isFromAxios(value)) return undefined;
  const exchange = readExchange(value);
  return exchange.method || exchange.status !== undefined ? exchange : undefined;
}

/** A query, a stream or an iterator: work that is under way or still to come. */
export const isWork = (value: object): boolean => hasMethods(value, 'then') || isStream(value);

const CLIENT_METHODS = ['connect', '$connect', 'disconnect', 'query', 'request', 'fetch'];

/** A connection, a server, a client or the like. A customer may be a `Client` too, so a name is not enough. */
export function isService(value: object): boolean {
  if (isPlainObject(value)) return false;
  if (hasMethods(value, 'on', 'once') || hasMethods(value, 'on', 'emit') || hasMethods(value, 'addEventListener'))
    return true;
  const hasAny = (names: string[]): boolean => names.some((name) => hasMethods(value, name));
  const isNamedAsOne = /(Client|Pool|Connection|Socket|Agent)$/.test(typeOf(value));
  return hasAny(CLIENT_METHODS) || (isNamedAsOne && hasAny(['send', 'close', 'destroy', 'end']));
}
