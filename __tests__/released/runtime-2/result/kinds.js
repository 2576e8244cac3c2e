"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isLazy = exports.isBare = void 0;
exports.isPromise = isPromise;
exports.isAwaitable = isAwaitable;
exports.isEager = isEager;
const values_js_1 = require("../values.js");
function isPromise(value) {
    try {
        return (value instanceof Promise ||
            (value[Symbol.toStringTag] === 'Promise' &&
                (0, values_js_1.isFunction)(value.constructor.resolve)));
    }
    catch {
        return false;
    }
}
function isAwaitable(value) {
    if (!(0, values_js_1.isObject)(value))
        return false;
    try {
        return value instanceof Promise || (0, values_js_1.hasGetter)(value, 'then') || (0, values_js_1.isThenable)(value);
    }
    catch {
        return false;
    }
}
const isBare = (value) => Object.getPrototypeOf(value) === Promise.prototype && !Reflect.ownKeys(value).length;
exports.isBare = isBare;
function isEager(value) {
    const holder = isPromise(value) && (0, values_js_1.holderOf)(value, 'then');
    if (!holder || holder === value)
        return false;
    return holder === Promise.prototype || /\[native code]/.test(String(holder.constructor));
}
const isLazy = (result) => isAwaitable(result) && !isEager(result);
exports.isLazy = isLazy;
