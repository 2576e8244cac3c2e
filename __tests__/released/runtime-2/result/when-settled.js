"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.whenSettled = whenSettled;
exports.whenAdopted = whenAdopted;
const derive_js_1 = require("./derive.js");
const follow_js_1 = require("./follow.js");
const kinds_js_1 = require("./kinds.js");
function rethrow(error) {
    throw error;
}
function whenSettled(result, onValue, onError = rethrow) {
    if (!(0, kinds_js_1.isAwaitable)(result))
        return onValue(result);
    if ((0, kinds_js_1.isBare)(result))
        return result.then(onValue, onError);
    if ((0, kinds_js_1.isEager)(result))
        return (0, derive_js_1.derive)(result, onValue, onError);
    return (0, follow_js_1.follow)(result, onValue, onError);
}
function whenAdopted(result, onValue, onError) {
    return {
        then(resolve, reject) {
            const resolving = (next) => (outcome) => {
                try {
                    resolve(next(outcome));
                }
                catch (error) {
                    reject(error);
                }
            };
            Promise.resolve(result).then(resolving(onValue), resolving(onError));
        },
    };
}
