"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isBuiltInRoot = void 0;
exports.membersOf = membersOf;
const values_js_1 = require("./values.js");
const isBuiltInRoot = (holder) => (0, values_js_1.hasOwn)(holder, 'constructor') &&
    ((0, values_js_1.hasOwn)(holder, 'isPrototypeOf') || ((0, values_js_1.isFunction)(holder) && (0, values_js_1.hasOwn)(holder, Symbol.hasInstance)));
exports.isBuiltInRoot = isBuiltInRoot;
function isClass(value) {
    const prototype = (0, values_js_1.isFunction)(value) && Object.getOwnPropertyDescriptor(value, 'prototype');
    return !!prototype && (!prototype.writable || Reflect.ownKeys(Object(prototype.value)).length > 1);
}
function declaredIn(holder, key, isStatic) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    const owner = (isStatic ? holder : holder.constructor);
    const { value, get, set } = descriptor;
    const halves = { method: isClass(value) ? undefined : value, getter: get, setter: set };
    return Object.entries(halves).flatMap(([kind, fn]) => (0, values_js_1.isFunction)(fn) ? { key, kind: kind, isStatic, fn, descriptor, owner } : []);
}
function membersOf(type) {
    const found = [];
    for (const isStatic of [false, true]) {
        const seen = new Set(isStatic ? ['prototype', 'caller', 'arguments'] : ['constructor']);
        let holder = isStatic ? type : type.prototype;
        for (; holder && holder !== Object && !(0, exports.isBuiltInRoot)(holder); holder = Object.getPrototypeOf(holder)) {
            for (const key of Reflect.ownKeys(holder)) {
                if (!seen.has(key))
                    found.push(...declaredIn(holder, key, isStatic));
                seen.add(key);
            }
        }
    }
    return found;
}
