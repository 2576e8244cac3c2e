// Objects that are not data. What is inside a request, a socket or a client is of no use in a log, and holds
// credentials under names that nobody could list, so each is recognised by its shape and summarised.
import { descriptorOf, isPlainObject, isStream } from '../common/inspect.js';
import { isObservable } from '../common/observables.js';
import { classNameOf, GETTER, look, mayBeMethod } from '../common/look.js';

const has = (value: unknown, name: string): boolean => !!descriptorOf(value, name);
const hasMethod = (value: object, ...names: string[]): boolean => names.some((name) => mayBeMethod(look(value, name)));

/** axios hands out its requests' settings as plain objects, with the body as text. */
const isAxiosConfig = (value: unknown): boolean =>
  isPlainObject(value) && has(value, 'transformRequest') && has(value, 'adapter');

/** An error or a response. */
export const isFromAxios = (value: object): boolean => isAxiosConfig(look(value, 'config'));

/** The usual plain object, which needs none of the tests below: `entries` are all that it has, and none is a method. */
export const isOnlyData = (value: object, entries: [unknown, unknown][]): boolean =>
  entries.length === Object.getOwnPropertyNames(value).length &&
  !entries.some(({ 0: key, 1: field }) => mayBeMethod(field) || key === 'config' || key === 'adapter');

/** The method, path and status of an HTTP request or response: Node's, fetch's, a framework's or axios's. */
export function exchangeIn(value: object): [string, unknown][] | undefined {
  const hasHeaders = !isPlainObject(value) && (has(value, 'headers') || hasMethod(value, 'getHeader'));
  if (!hasHeaders && !isAxiosConfig(value) && !isFromAxios(value)) return undefined;
  // A request that is still being built is summarised as a query. Fastify's reply has a `then` too.
  if (hasMethod(value, 'then') && !has(value, 'statusCode')) return undefined;

  // A response leads to its request, and a framework's request to Node's.
  const sources = [value, look(value, 'config'), look(value, 'req'), look(value, 'raw')];
  const request = sources.find((source) => typeof look(source, 'method') === 'string');
  const urls = [...['originalUrl', 'url', 'path'].map((key) => look(request, key)), look(value, 'url')];
  const statuses = [look(value, 'status'), look(value, 'statusCode'), look(sources[3], 'statusCode')];
  const status = statuses.find((each) => typeof each === 'number');
  const mayBeOne = [look(value, 'method'), ...sources, ...statuses].includes(GETTER);
  if (!request && status === undefined && !mayBeOne) return undefined;

  const method = (look(request, 'method') as string | undefined)?.toUpperCase();
  // A URL's origin may hold a password, and its query a token.
  const path = urls.find((each) => typeof each === 'string')?.match(/^(?:\w+:\/\/[^/]*)?([^?#]*)/)![1];
  return Object.entries({ method, path, status }).filter(([, field]) => field !== undefined);
}

/** A query, a stream or an iterator: work that is under way or still to come. */
export const isWork = (value: object): boolean => hasMethod(value, 'then') || isStream(value);

/** An Observable, a connection, a server or a client. A customer may be a `Client` too, so a name is not enough. */
export function isService(value: object): boolean {
  if (isObservable(value)) return true;
  if (isPlainObject(value)) return false;
  if (hasMethod(value, 'on') && hasMethod(value, 'once', 'emit')) return true;
  if (hasMethod(value, 'addEventListener', 'connect', '$connect', 'disconnect', 'query', 'request', 'fetch'))
    return true;
  const isNamedAsOne = /(Client|Pool|Connection|Socket|Agent)$/.test(classNameOf(value));
  return isNamedAsOne && hasMethod(value, 'send', 'close', 'destroy', 'end');
}
