// What a span is told of a call's values. The SDK reads what it is given in the usual way, so it only gets copies.
import { type Attributes, type Span, SpanStatusCode } from '@opentelemetry/api';
import { isObject, peek } from '../common/inspect.js';
import { classNameOf, GETTER, itemsOf, look, stackOf } from '../common/look.js';
import type { Dictionary } from '../common/members.js';

const isScalar = (value: unknown): boolean => ['string', 'number', 'boolean'].includes(typeof value);
const textIn = (value: unknown): string | undefined => (typeof value === 'string' ? value : undefined);

/** Attributes take scalars and arrays of one kind. An object is left out: it may hold anything. */
function attributeFor(value: unknown): unknown {
  if (typeof value === 'bigint') return String(value);
  if (isScalar(value)) return value;
  // A revoked proxy has no length, and `Array.isArray` would throw.
  if (peek(value, 'length') === undefined || !Array.isArray(value)) return undefined;
  const items = itemsOf(value, Infinity);
  return items.every((item) => isScalar(item) && typeof item === typeof items[0]) ? items : undefined;
}

export function addParameters(attributes: Attributes, parameters: Dictionary, names: readonly string[]): void {
  for (const name of names) {
    const value = attributeFor(parameters[name]);
    if (value !== undefined) attributes[`parameter.${name}`] = value as Attributes[string];
  }
}

/** `_OTHER` is what the semantic conventions call an error that has no type. */
function typeOf(error: unknown, name: string | undefined): string {
  if (!name) return '_OTHER';
  // A subclass inherits the name "Error" unless it sets its own, which survives minifying.
  const className = classNameOf(error);
  return name === 'Error' && className !== 'Object' ? className : name;
}

function messageOf(error: unknown): string {
  if (!isObject(error)) return String(error);
  const unknown = look(error, 'message') === GETTER ? '[Getter]' : 'A value that is not an Error was thrown';
  return textIn(look(error, 'message')) ?? unknown;
}

export function recordFailure(span: Span, error: unknown): void {
  const [name, message, code] = [textIn(look(error, 'name')), messageOf(error), look(error, 'code')];
  span.setStatus({ code: SpanStatusCode.ERROR, message });
  span.setAttribute('error.type', typeOf(error, name));
  span.recordException({
    name,
    message,
    code: isScalar(code) ? (code as string) : undefined,
    stack: textIn(stackOf(error)),
  });
}
