"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.kindOf = exports.isThenable = exports.isObject = exports.isFunction = void 0;
exports.isPromise = isPromise;
const isFunction = (value) => typeof value === 'function';
exports.isFunction = isFunction;
const isObject = (value) => typeof value === 'object' ? !!value : typeof value === 'function';
exports.isObject = isObject;
const isThenable = (value) => (0, exports.isObject)(value) && (0, exports.isFunction)(value.then);
exports.isThenable = isThenable;
/** A real promise of any realm. Never reads `then`: a query builder must not notice being returned. */
function isPromise(value) {
    try {
        return (value instanceof Promise ||
            (value[Symbol.toStringTag] === 'Promise' &&
                (0, exports.isFunction)(value.constructor.resolve)));
    }
    catch {
        // A revoked or strict proxy, which the unwoven method would have returned without a word.
        return false;
    }
}
/** Names a wrong value in an error, without printing what may be large or secret. */
const kindOf = (value) => value === null || Number.isNaN(value) ? String(value) : typeof value;
exports.kindOf = kindOf;
