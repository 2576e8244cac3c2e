"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.SETTLING_METHODS = void 0;
exports.createStandIn = createStandIn;
const values_js_1 = require("../values.js");
exports.SETTLING_METHODS = ['then', 'catch', 'finally'];
function targetFor(original) {
    const hasFrozenMethod = Reflect.ownKeys(original).some((key) => {
        const { value, writable, configurable } = Object.getOwnPropertyDescriptor(original, key);
        return (0, values_js_1.isFunction)(value) && !writable && !configurable;
    });
    return hasFrozenMethod ? Object.create(original) : original;
}
function createStandIn(original, { redirect, use }) {
    const methods = new Map();
    function forward(key, method) {
        function callOn(subject, receiver, args) {
            const current = subject === original ? method : subject[key];
            return Reflect.apply(current, receiver === standIn ? subject : receiver, args);
        }
        return new Proxy(method, { apply: (_, receiver, args) => use((subject) => callOn(subject, receiver, args), args) });
    }
    function read(key) {
        const answerer = redirect(key);
        if (answerer)
            return (0, values_js_1.isFunction)(answerer[key]) ? answerer[key].bind(answerer) : answerer[key];
        if (key === 'constructor' || key === Symbol.toStringTag)
            return original[key];
        const isData = (value) => value !== undefined && !(0, values_js_1.isFunction)(value);
        const isUse = (0, values_js_1.hasGetter)(original, key) || isData(original[key]);
        const value = isUse ? use((subject) => subject[key], []) : original[key];
        if (!(0, values_js_1.isFunction)(value) || value === Object.prototype[key])
            return value;
        if (!methods.has(value))
            methods.set(value, forward(key, value));
        return methods.get(value);
    }
    const standIn = new Proxy(targetFor(original), {
        get: (_, key) => read(key),
        set: (_, key, value) => use((subject) => Reflect.set(subject, key, value), []),
        apply: (_, receiver, args) => use((subject) => Reflect.apply(subject, receiver, args), args),
    });
    return standIn;
}
