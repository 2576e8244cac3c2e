"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.tuneV1 = void 0;
// Steps that do what those of fast-path.ts do, for members whose dictionary V8 would otherwise allocate.
//
// A hook that meets dictionaries of several shapes is compiled with a branch for each, and V8 drops the
// dictionary only if it sees early enough which branch is taken. The plugin writes two hints for that:
// - `copy` moves the parameters to an object that has room for four. A branch for a larger shape would
//   otherwise read past the end of a smaller one. It also spares hidden keys a slow `setPrototypeOf`.
// - `peek` only ever meets this member's shape, so it tells V8 again what the last hook's branches made it forget.
const call_js_1 = require("./call.js");
const dictionary_js_1 = require("./dictionary.js");
const fast_path_js_1 = require("./fast-path.js");
// Less bytecode to inline than `Object.create`.
const { create } = Object;
function peekingFirst(peek, advice) {
    const { hooks } = advice;
    return { ...advice, hooks: { onEntry: peek.bind(undefined, hooks.onEntry.bind(hooks)) } };
}
function tunedSteps({ copy, peek }, plan) {
    const entries = plan.entries.map((advice, index) => (peek && index ? peekingFirst(peek, advice) : advice));
    const hiddenKeys = (0, dictionary_js_1.hiddenKeysOf)(plan.description);
    const prototype = hiddenKeys ?? Object.prototype;
    // Setting an inherited name, such as `__proto__`, may not make a key.
    const canCopy = copy && !plan.member.parameterNames.some((name) => name in prototype);
    const adapt = canCopy ? (literal) => copy(literal, create(prototype)) : (0, dictionary_js_1.adapterTo)(hiddenKeys);
    return (0, fast_path_js_1.stepsFor)({ ...plan, entries }, undefined, adapt);
}
/**
 * Called by woven code, so that an app with no such member does not bundle this.
 * Hermes interprets, so there hints would only be more work.
 */
const tuneV1 = (hints) => (call_js_1.isHermes ? undefined : (plan) => tunedSteps(hints, plan));
exports.tuneV1 = tuneV1;
