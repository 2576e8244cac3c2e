// Values that are secrets because of what stands beside them.
import { descriptorOf, isObject, peek } from '../common/inspect.js';
import { GETTER, look } from '../common/look.js';
import { type IsSecret, namesSecret } from './secret-names.js';

/** AWS writes them with capitals. */
const PAIR_NAMES = ['name', 'key', 'Name', 'Key'];
const BINDINGS = ['bindings', 'params', 'parameters', 'values'];
const SQL_BINDINGS = /* @__PURE__ */ BINDINGS.concat('args', 'bind', 'replacements');
const MAY_BE_HIDDEN = /* @__PURE__ */ SQL_BINDINGS.concat('value', 'Value', 'kty');

const SQL_START = /^[\s(]*(--|\/\*|(select|insert|update|delete|merge|replace|upsert|with|call|exec(ute)?)\s)/i;
const SQL_PLACEHOLDER = /[\s(,=<>](\?|[:@$]\w)/;

const isSql = (value: unknown): boolean =>
  typeof value === 'string' && SQL_START.test(value) && SQL_PLACEHOLDER.test(value);

/** SQL with placeholders, as text or in an object, or a tagged template's text. Its bound values come after it. */
export function isStatement(value: unknown): boolean {
  if (!isObject(value)) return isSql(value);
  // A revoked proxy has no `raw`, and would make `isArray` throw.
  return (
    (!!descriptorOf(value, 'raw') && Array.isArray(value)) || isSql(peek(value, 'sql')) || isSql(peek(value, 'text'))
  );
}

/** The keys of an object, or the names of parameters, whose values are to be hidden. */
export function secretsByContext(fields: object, keys: string[], isSecret: IsSecret): string[] {
  if (!keys.some((key) => MAY_BE_HIDDEN.includes(key))) return [];
  const at = (key: string): unknown => (keys.includes(key) ? look(fields, key) : undefined);
  const mayBeText = (key: string): boolean => typeof at(key) === 'string' || at(key) === GETTER;
  const mayBeList = (key: string): boolean => Array.isArray(at(key)) || at(key) === GETTER;
  const hidden: string[] = [];
  // `{ name: 'Authorization', value: '...' }`
  if (PAIR_NAMES.some((key) => namesSecret(at(key), isSecret))) hidden.push('value', 'Value');
  // A JSON Web Key.
  if (keys.includes('kty')) hidden.push('k', 'd', 'p', 'q', 'dp', 'dq', 'qi');
  // The values that are bound to a statement have no names to go by.
  const hasSql = mayBeText('sql') || isSql(at('query')) || isSql(at('text')) || isSql(at('statement'));
  if (hasSql) hidden.push(...SQL_BINDINGS);
  // These may as well be a search and its options, so only a list counts. `strings` is a tagged query's text.
  if (mayBeText('query') || mayBeText('text') || mayBeList('strings')) hidden.push(...BINDINGS.filter(mayBeList));
  return hidden;
}
