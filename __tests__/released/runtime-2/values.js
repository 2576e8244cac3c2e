"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.kindOf = exports.hasOwn = exports.isThenable = exports.isObject = exports.isFunction = void 0;
exports.holderOf = holderOf;
exports.hasGetter = hasGetter;
const isFunction = (value) => typeof value === 'function';
exports.isFunction = isFunction;
const isObject = (value) => typeof value === 'object' ? !!value : typeof value === 'function';
exports.isObject = isObject;
const isThenable = (value) => (0, exports.isObject)(value) && (0, exports.isFunction)(value.then);
exports.isThenable = isThenable;
const hasOwn = (object, key) => Object.prototype.hasOwnProperty.call(object, key);
exports.hasOwn = hasOwn;
function holderOf(object, key) {
    let holder = object;
    while (holder && !(0, exports.hasOwn)(holder, key))
        holder = Object.getPrototypeOf(holder);
    return holder;
}
function hasGetter(object, key) {
    const holder = key in object && holderOf(object, key);
    return !!holder && !!Object.getOwnPropertyDescriptor(holder, key).get;
}
const kindOf = (value) => value === null || Number.isNaN(value) ? String(value) : typeof value;
exports.kindOf = kindOf;
