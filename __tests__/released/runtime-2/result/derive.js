"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.derive = derive;
const values_js_1 = require("../values.js");
const kinds_js_1 = require("./kinds.js");
const stand_in_js_1 = require("./stand-in.js");
const leadsToOutcome = (value) => (0, kinds_js_1.isAwaitable)(value) || ((0, values_js_1.isObject)(value) && ('next' in value || Symbol.asyncIterator in value));
function lend(derived, standIn, keys) {
    for (const key of keys) {
        Object.defineProperty(derived, key, {
            get: () => standIn[key],
            set: (value) => (standIn[key] = value),
            enumerable: Object.prototype.propertyIsEnumerable.call(standIn, key),
            configurable: true,
        });
    }
    return derived;
}
function derive(original, onValue, onError) {
    let isTaken = false;
    const derived = original.then(onValue, (error) => (isTaken ? onError(error, true) : onError(error)));
    const base = (0, values_js_1.holderOf)(original, 'then');
    const isSubclass = Object.getPrototypeOf(original) !== base;
    const engineKeys = Reflect.ownKeys(isSubclass ? base.constructor.resolve() : derived);
    const additions = Reflect.ownKeys(original).filter((key) => !engineKeys.includes(key));
    if (!isSubclass && !additions.length)
        return derived;
    const isNative = !isSubclass && !Object.keys(derived).length;
    const standIn = (0, stand_in_js_1.createStandIn)(original, {
        redirect: (key) => (stand_in_js_1.SETTLING_METHODS.includes(key) || engineKeys.includes(key) ? derived : undefined),
        use(action, args) {
            const answer = action(original);
            isTaken ||= answer !== original && leadsToOutcome(answer);
            if (isTaken || args.some(values_js_1.isFunction))
                derived.then(undefined, () => { });
            return answer === original ? result : answer;
        },
    });
    const result = isNative ? lend(derived, standIn, additions) : standIn;
    return result;
}
