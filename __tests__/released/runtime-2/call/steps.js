"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.aroundsOf = aroundsOf;
exports.stepsFor = stepsFor;
const call_js_1 = require("./call.js");
const dictionary_js_1 = require("./dictionary.js");
const ending_js_1 = require("./ending.js");
const usual_js_1 = require("./usual.js");
const withinAround = (inner, hook) => (call) => function proceed() {
    return hook(call, inner(call));
};
function aroundsOf({ arounds }, body) {
    const [outermost, ...others] = arounds.map(({ hooks }) => hooks.around.bind(hooks));
    return [outermost, others.reduceRight(withinAround, body)];
}
const enterAround = (admit, hook, inner, exit) => (call) => {
    if (call.isResumed)
        return true;
    if (admit(call))
        call.done = exit(call, hook(call, inner(call)));
    return false;
};
function stepsFor(plan, body, adapt = (0, dictionary_js_1.adapterTo)((0, dictionary_js_1.hiddenKeysOf)(plan.description)), entryHooks = plan.entries.map(({ hooks }) => hooks)) {
    const { member, description, entries } = plan;
    const [outermost, inner] = aroundsOf(plan, body);
    const exit = (0, usual_js_1.exitFor)(plan);
    function enterFrom(index) {
        const admit = (0, usual_js_1.admitFor)(entryHooks, index);
        return outermost ? enterAround(admit, outermost, inner, exit) : admit;
    }
    const isWaitingToEnter = (call) => !!call.pending && call.entered < entries.length;
    function wait(call) {
        if (!isWaitingToEnter(call))
            return undefined;
        const { pending } = call;
        call.pending = undefined;
        return Promise.resolve(pending).then((verdict) => {
            if (verdict === false)
                return undefined;
            call.entered++;
            enterFrom(call.entered)(call);
            return wait(call);
        });
    }
    const admits = (call) => !outermost && call.entered === entries.length;
    const finishAfterWaiting = (call) => wait(call)
        .then(() => {
        if (admits(call))
            call.done = exit(call, body(call)());
    })
        .catch((error) => (0, call_js_1.fail)(call, error))
        .then(() => (call.done ? call.result : (0, ending_js_1.end)(plan, call, true)));
    function finish(call) {
        if (call.done)
            return call.result;
        return description.promise && isWaitingToEnter(call) ? finishAfterWaiting(call) : (0, ending_js_1.end)(plan, call, member.async);
    }
    return { begin: (0, usual_js_1.beginFor)(plan, adapt), enter: enterFrom(0), wait, admits, exit, finish };
}
