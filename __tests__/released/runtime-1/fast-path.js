"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.exitPlainly = void 0;
exports.stepsFor = stepsFor;
// The steps of a call in which nothing unusual happens, as closures made for one member.
//
// V8 inlines them, and the hooks that they hold as constants, into the woven method, and then drops
// the call object and the dictionary. That asks three things of this file:
// - Never pass the call to slow code. Branch feedback here is pooled over all members, so one member
//   that took such a branch would make all allocate. The steps only record what happened, and the
//   woven method, whose feedback is its own, turns to `finish`. It also catches what hooks throw.
// - Stay small. V8 inlines about 900 bytes of bytecode into a method, dead branches included. A closure
//   reads its maker's parameters in fewer bytes than it reads a constant or an import.
// - Nest no closure in another made from the same function, which V8 takes for recursion.
const call_js_1 = require("./call.js");
const clock_js_1 = require("./clock.js");
const dictionary_js_1 = require("./dictionary.js");
const values_js_1 = require("./values.js");
const pass = () => true;
const promiseIn = (answer) => ((0, values_js_1.isThenable)(answer) ? answer : undefined);
const entryStep = (hook, step) => (call) => {
    const verdict = hook(call);
    if (verdict !== undefined && (verdict === false || (call.pending = promiseIn(verdict))))
        return false;
    call.step = step;
    return true;
};
const exitStep = (hook, step) => (call) => {
    call.step = step;
    hook(call);
    return true;
};
const waitingExitStep = (hook, step) => (call) => {
    call.step = step;
    return !(call.pending = promiseIn(hook(call)));
};
const all = (first, second, third) => (call) => first(call) && second(call) && third(call);
function sequence(steps) {
    const [first = pass, second, third = pass, fourth] = steps;
    if (!second)
        return first;
    const three = all(first, second, third);
    if (!fourth)
        return three;
    const rest = sequence(steps.slice(3));
    return (call) => three(call) && rest(call);
}
function beginFor({ member, timed }, adapt) {
    // A local constant is less bytecode than an import is in CommonJS.
    const Call = call_js_1.ActiveCall;
    const begin = adapt
        ? (target, literal) => new Call(member, target, adapt(literal))
        : (target, literal) => new Call(member, target, literal);
    if (!timed)
        return begin;
    return (target, literal) => {
        const call = begin(target, literal);
        call.started = (0, clock_js_1.now)();
        return call;
    };
}
const exitPlainly = (call, result) => ((call.result = result), true);
exports.exitPlainly = exitPlainly;
const exitThrough = (leave, mayWait, isUnsettled) => (call, result) => {
    call.result = result;
    if (mayWait(result) && isUnsettled(result))
        return false;
    call.value = result;
    const done = leave(call);
    call.result = call.value;
    return done;
};
function exitFor({ member: { async, generator }, entries, errors, exits, timed }) {
    if (!errors.length && !exits.length)
        return exports.exitPlainly;
    const untimed = sequence(exits.map(({ hooks }, index) => (async ? waitingExitStep : exitStep)(hooks.onExit.bind(hooks), entries.length + index + 1)));
    const leave = timed ? (call) => ((call.duration = (0, clock_js_1.now)() - call.started), untimed(call)) : untimed;
    return exitThrough(leave, generator ? () => false : values_js_1.isObject, async ? values_js_1.isThenable : values_js_1.isPromise);
}
/** With `runBody`, a member that has `around` runs it as the last step of entering, and never its body in place. */
function stepsFor(plan, runBody, adapt = (0, dictionary_js_1.adapterTo)((0, dictionary_js_1.hiddenKeysOf)(plan.description))) {
    const { entries, arounds } = plan;
    const exit = exitFor(plan);
    const steps = entries.map(({ hooks }, index) => entryStep(hooks.onEntry.bind(hooks), index + 1));
    const nested = arounds.reduceRight((inner, { hooks }) => (call) => hooks.around(call, () => inner(call)), runBody);
    if (arounds.length)
        steps.push((call) => ((call.done = exit(call, nested(call))), false));
    const wait = (call) => {
        const { pending } = call;
        // Under `around`, what is pending may be an exit hook's.
        if (!pending || call.step >= entries.length)
            return undefined;
        call.pending = undefined;
        return Promise.resolve(pending).then((verdict) => verdict === false || sequence(steps.slice(++call.step))(call) || wait(call));
    };
    return {
        begin: beginFor(plan, adapt),
        enter: sequence(steps),
        wait,
        admits: (call) => !arounds.length && call.step === entries.length,
        exit,
    };
}
