"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.isFollowed = void 0;
exports.follow = follow;
const values_js_1 = require("../values.js");
const stand_in_js_1 = require("./stand-in.js");
const enders = new WeakMap();
const isFollowed = (value) => enders.has(value);
exports.isFollowed = isFollowed;
function follow(original, onValue, onError) {
    let state = 'untouched';
    let subject = () => original;
    let first;
    function resultOfUse() {
        let inner;
        try {
            inner = enders.has(original) ? enders.get(original)() : original;
        }
        catch (error) {
            return onError(error);
        }
        return onValue(inner);
    }
    function end() {
        if (state === 'untouched') {
            state = 'used';
            try {
                const result = resultOfUse();
                subject = () => result;
            }
            catch (error) {
                subject = () => {
                    throw error;
                };
            }
        }
        return subject();
    }
    function answerTo(outcome, failed) {
        if (!first) {
            first = {
                outcome,
                failed,
                answer: new Promise((resolve) => resolve(failed ? onError(outcome) : onValue(outcome))),
            };
            return first.answer;
        }
        const earlier = first;
        const choose = (answerFailed) => (answer) => {
            const isUnchanged = answerFailed === earlier.failed && Object.is(answer, earlier.outcome);
            if (!isUnchanged)
                return earlier.answer;
            return failed ? Promise.reject(outcome) : outcome;
        };
        return earlier.answer.then(choose(false), choose(true));
    }
    function thenThrough(ownThen, onFulfilled, onRejected) {
        if (state === 'used')
            return Promise.resolve(subject()).then(onFulfilled, onRejected);
        state = 'awaited';
        const deliver = (failed) => (outcome) => answerTo(outcome, failed).then(onFulfilled, onRejected);
        try {
            return ownThen.call(original, deliver(false), deliver(true));
        }
        catch (error) {
            return deliver(true)(error);
        }
    }
    function redirect(key) {
        if (!stand_in_js_1.SETTLING_METHODS.includes(key) || (key !== 'then' && !(key in original)))
            return undefined;
        if (state === 'used' && subject() === original)
            return original;
        const ownThen = original.then;
        if (!(0, values_js_1.isFunction)(ownThen)) {
            end();
            return { then: ownThen };
        }
        const then = (...handlers) => thenThrough(ownThen, handlers[0], handlers[1]);
        return { then, catch: (...args) => then().catch(...args), finally: (...args) => then().finally(...args) };
    }
    const standIn = (0, stand_in_js_1.createStandIn)(original, { redirect, use: (action) => action(end()) });
    enders.set(standIn, end);
    return standIn;
}
