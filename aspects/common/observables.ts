import { type Member, warnOnce } from '../../runtime/index.js';
import { descriptorOf, showsMethods } from './inspect.js';

export function isObservable(value: unknown): boolean {
  if (typeof value !== 'object' || !showsMethods(value, 'subscribe')) return false;
  const { observable = '@@observable' } = Symbol as { observable?: symbol };
  return !!(descriptorOf(value, observable) ?? descriptorOf(value, '@@observable'));
}

/** An Observable does its work when it is subscribed to, and by then the call is over. */
export function warnIfObservable(member: Member, aspect: string, result: unknown, cure?: string): void {
  if (!isObservable(result)) return;
  cure ??= `Write @eachSubscription([${aspect}(...)]), with eachSubscription from babel-plugin-aspects/rxjs.`;
  const message = `it returns an Observable, whose values and errors ${aspect} never sees. ${cure}`;
  warnOnce(member, `${aspect} on an Observable`, message);
}
