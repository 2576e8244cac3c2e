"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.tuneV1 = void 0;
const call_js_1 = require("../call/call.js");
const dictionary_js_1 = require("../call/dictionary.js");
const steps_js_1 = require("../call/steps.js");
const { create } = Object;
const peekingFirst = (peek, { hooks }) => ({
    onEntry: peek.bind(undefined, hooks.onEntry.bind(hooks)),
});
function tunedSteps({ copy, peek }, plan, body) {
    const entryHooks = plan.entries.map((advice, index) => (peek && index ? peekingFirst(peek, advice) : advice.hooks));
    const hiddenKeys = (0, dictionary_js_1.hiddenKeysOf)(plan.description);
    const prototype = hiddenKeys ?? Object.prototype;
    const canCopy = copy && !plan.member.parameterNames.some((name) => name in prototype);
    const adapt = canCopy ? (literal) => copy(literal, create(prototype)) : (0, dictionary_js_1.adapterTo)(hiddenKeys);
    return (0, steps_js_1.stepsFor)(plan, body, adapt, entryHooks);
}
const tuneV1 = (hints) => call_js_1.isHermes ? undefined : (plan, body) => tunedSteps(hints, plan, body);
exports.tuneV1 = tuneV1;
