"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.mayResume = void 0;
exports.wovenStepsFor = wovenStepsFor;
const call_js_1 = require("../call/call.js");
const dictionary_js_1 = require("../call/dictionary.js");
const steps_js_1 = require("../call/steps.js");
const usual_js_1 = require("../call/usual.js");
const mayResume = ({ arounds, entries, description }) => arounds.length > 0 || (!!description.promise && entries.length > 0);
exports.mayResume = mayResume;
function blanksFor({ description, member: { parameterNames } }) {
    return description.blanks ?? (parameterNames.length > 4 ? parameterNames.map(() => 0) : undefined);
}
function bodyOf(site, blanks) {
    function proceed() {
        const { target } = this;
        const original = site.originals?.get(target) ?? site.original;
        site.resuming = this;
        try {
            return blanks ? original.apply(target, blanks) : original.call(target, 0, 0, 0, 0);
        }
        finally {
            site.resuming = undefined;
        }
    }
    return (call) => proceed.bind(call);
}
const carrierAt = (site) => (target, literal) => {
    const { resuming } = site;
    site.resuming = undefined;
    return {
        target,
        parameters: resuming ? resuming.parameters : literal,
        arguments: resuming?.arguments,
        isResumed: !!resuming,
        result: undefined,
        error: undefined,
        failed: false,
        pending: undefined,
    };
};
function finishCarrier({ failed, error, result }) {
    if (failed)
        throw error;
    return result;
}
const enterOnlyAround = (begin, hook, inner) => (carrier) => {
    if (carrier.isResumed)
        return true;
    const call = begin(carrier.target, carrier.parameters);
    if (carrier.arguments)
        call.arguments = carrier.arguments;
    if (carrier.newTarget)
        call.newTarget = carrier.newTarget;
    carrier.result = hook(call, inner(call));
    return false;
};
function wovenStepsFor(site, plan) {
    const { description, entries, arounds, errors, exits, observers } = plan;
    const body = bodyOf(site, blanksFor(plan));
    const tuned = arounds.length ? undefined : description.tuned;
    const steps = (tuned ?? steps_js_1.stepsFor)(plan, body);
    if (!(0, exports.mayResume)(plan))
        return steps;
    const carry = carrierAt(site);
    const { begin, enter, exit, finish } = steps;
    if (!(entries.length + errors.length + exits.length + observers.length)) {
        const beginBrief = (0, usual_js_1.beginFor)(plan, (0, dictionary_js_1.adapterTo)((0, dictionary_js_1.hiddenKeysOf)(description)), call_js_1.BriefCall);
        const own = { begin: carry, enter: enterOnlyAround(beginBrief, ...(0, steps_js_1.aroundsOf)(plan, body)), finish: finishCarrier };
        return { ...steps, ...own, exit: usual_js_1.exitPlainly };
    }
    return {
        ...steps,
        begin: (target, literal) => site.resuming ? carry(target, literal) : begin(target, literal),
        enter: arounds.length ? enter : (call) => call.isResumed || enter(call),
        exit: (call, result) => (call.isResumed ? (0, usual_js_1.exitPlainly)(call, result) : exit(call, result)),
        finish: (call) => (call.isResumed ? finishCarrier(call) : finish(call)),
    };
}
