"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.observerOf = observerOf;
const values_js_1 = require("../values.js");
const warn_js_1 = require("../warn.js");
function warnOfFailure({ name, source }, member, error) {
    let reason = '';
    try {
        reason = String(error);
    }
    catch {
    }
    (0, warn_js_1.warnOnce)(member, source, `onSettled of ${name} failed, and the call went on. Handle the error in the hook. ${reason}`);
}
function warnOfRejection(advice, member, answer) {
    if ((0, values_js_1.isThenable)(answer))
        answer.then(undefined, (error) => warnOfFailure(advice, member, error));
}
function observerOf(advice, member) {
    const hook = advice.hooks.onSettled.bind(advice.hooks);
    return (call) => {
        const { result, error, failed } = call;
        try {
            const answer = hook(call);
            if (answer !== undefined && answer !== result)
                warnOfRejection(advice, member, answer);
        }
        catch (thrown) {
            warnOfFailure(advice, member, thrown);
        }
        call.result = result;
        call.error = error;
        call.failed = failed;
        return true;
    };
}
