"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.exitPlainly = void 0;
exports.beginFor = beginFor;
exports.admitFor = admitFor;
exports.exitFor = exitFor;
const kinds_js_1 = require("../result/kinds.js");
const values_js_1 = require("../values.js");
const call_js_1 = require("./call.js");
const clock_js_1 = require("./clock.js");
const ending_js_1 = require("./ending.js");
const pass = () => true;
const promiseIn = (answer) => ((0, values_js_1.isThenable)(answer) ? answer : undefined);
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
function untimedBeginFor({ member }, adapt, Call) {
    if (call_js_1.isHermes) {
        const blank = call_js_1.BLANK_CALL;
        return (target, literal) => {
            const parameters = adapt ? adapt(literal) : literal;
            return { __proto__: blank, member, target, parameters, entered: 0, exited: 0, result: undefined };
        };
    }
    if (adapt)
        return (target, literal) => new Call(member, target, adapt(literal));
    return (target, literal) => new Call(member, target, literal);
}
function beginFor(plan, adapt, Call = call_js_1.ActiveCall) {
    const begin = untimedBeginFor(plan, adapt, Call);
    if (!plan.timed)
        return begin;
    return (target, literal) => {
        const call = begin(target, literal);
        call.started = (0, clock_js_1.now)();
        return call;
    };
}
const isYes = (verdict) => verdict !== false && !(0, values_js_1.isThenable)(verdict);
const entryStep = (hook, count, lets) => (call) => {
    const verdict = hook(call);
    if (verdict === undefined || lets(verdict)) {
        call.entered = count;
        return true;
    }
    call.pending = verdict;
    return false;
};
const threeEntriesStep = (first, second, third, lets) => (call) => {
    let verdict = first(call);
    if (verdict === undefined || lets(verdict)) {
        call.entered = 1;
        verdict = second(call);
        if (verdict === undefined || lets(verdict)) {
            call.entered = 2;
            verdict = third(call);
            if (verdict === undefined || lets(verdict)) {
                call.entered = 3;
                return true;
            }
        }
    }
    call.pending = verdict;
    return false;
};
function admitFor(entryHooks, start) {
    const hooks = entryHooks.map((each) => each.onEntry.bind(each));
    const steps = hooks.map((hook, index) => entryStep(hook, index + 1, isYes));
    if (start || hooks.length < 3)
        return sequence(steps.slice(start));
    return sequence([threeEntriesStep(hooks[0], hooks[1], hooks[2], isYes), ...steps.slice(3)]);
}
const exitStep = (hook, count) => (call) => {
    call.exited = count;
    hook(call);
    return true;
};
const threeExitsStep = (first, second, third) => (call) => {
    call.exited = 1;
    first(call);
    call.exited = 2;
    second(call);
    call.exited = 3;
    third(call);
    return true;
};
const waitingExitStep = (hook, count) => (call) => {
    call.exited = count;
    call.pending = promiseIn(hook(call));
    return !call.pending;
};
const measureStep = (call) => {
    call.duration = (0, clock_js_1.now)() - call.started;
    return true;
};
const stillSettledStep = (call) => !(0, kinds_js_1.isAwaitable)(call.result);
const exitPlainly = (call, result) => {
    call.result = result;
    return true;
};
exports.exitPlainly = exitPlainly;
const exitThrough = (leave, isUnsettled) => (call, result) => {
    if ((typeof result === 'object' || typeof result === 'function') && result && isUnsettled(result)) {
        call.unsettled = result;
        return false;
    }
    call.result = result;
    return leave(call);
};
function exitStepsFor({ member, exits }) {
    const hooks = exits.map(({ hooks }) => hooks.onExit.bind(hooks));
    if (member.async)
        return hooks.map((hook, index) => waitingExitStep(hook, index + 1));
    const steps = hooks.map((hook, index) => exitStep(hook, index + 1));
    return hooks.length < 3 ? steps : [threeExitsStep(hooks[0], hooks[1], hooks[2]), ...steps.slice(3)];
}
function exitFor(plan) {
    const { member, errors, exits, observers, timed } = plan;
    if (!(errors.length + exits.length + observers.length))
        return exports.exitPlainly;
    const followsAll = observers.length > 0 && !member.generator;
    const steps = exitStepsFor(plan);
    if (timed)
        steps.unshift(measureStep);
    if (followsAll && exits.length)
        steps.push(stillSettledStep);
    for (const { observe } of observers)
        steps.push(observe);
    return exitThrough(sequence(steps), followsAll ? kinds_js_1.isAwaitable : (0, ending_js_1.unsettledTest)(plan));
}
