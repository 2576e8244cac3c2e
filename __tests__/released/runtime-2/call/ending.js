"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.unsettledTest = unsettledTest;
exports.end = end;
const errors_js_1 = require("../errors.js");
const control_flow_js_1 = require("../result/control-flow.js");
const kinds_js_1 = require("../result/kinds.js");
const when_settled_js_1 = require("../result/when-settled.js");
const values_js_1 = require("../values.js");
const call_js_1 = require("./call.js");
const clock_js_1 = require("./clock.js");
function unsettledTest({ member, description }) {
    if (member.generator)
        return () => false;
    if (member.async)
        return values_js_1.isThenable;
    return description.promise ? kinds_js_1.isAwaitable : kinds_js_1.isPromise;
}
function failToWait({ call, plan }, advice, hook, promise) {
    if ((0, kinds_js_1.isPromise)(promise))
        promise.catch(() => { });
    const message = `${hook} of ${advice.name} returned a promise, which ${(0, errors_js_1.labelOf)(plan.member)} cannot wait for. ` +
        'Make the member async, or declare that it returns a Promise.';
    (0, call_js_1.fail)(call, (0, errors_js_1.misuse)(message, call.failed ? { cause: call.error } : undefined));
}
function measure({ call, plan }) {
    if (plan.timed)
        call.duration = (0, clock_js_1.now)() - call.started;
}
function awaitOutcome(ending, result, next) {
    const { call, plan } = ending;
    return (plan.member.async ? when_settled_js_1.whenAdopted : when_settled_js_1.whenSettled)(result, (value) => {
        ending.isUsed = (0, kinds_js_1.isAwaitable)(value);
        ending.canWait = !ending.isUsed;
        call.result = value;
        return next(ending);
    }, (error) => {
        ending.canWait = true;
        (0, call_js_1.fail)(call, error);
        return next(ending);
    });
}
function report({ call, observers }) {
    for (const { observe } of observers)
        observe(call);
    if (call.failed)
        throw call.error;
    return call.result;
}
function reportOutcome(ending) {
    const { call, plan, observers, isUsed } = ending;
    const { result } = call;
    if (!observers.length || call.failed || isUsed || plan.member.generator || !(0, kinds_js_1.isAwaitable)(result))
        return report(ending);
    call.result = undefined;
    return awaitOutcome(ending, result, () => {
        measure(ending);
        return report(ending);
    });
}
function exit(ending, answer) {
    const { call, exits } = ending;
    function onThrow(error) {
        if (!ending.isBroken)
            (0, call_js_1.fail)(call, error);
        ending.isBroken = true;
        return exit(ending);
    }
    if (ending.canWait && (0, values_js_1.isThenable)(answer))
        return Promise.resolve(answer).then(() => exit(ending), onThrow);
    if (call.exited === exits.length)
        return reportOutcome(ending);
    try {
        answer = exits[call.exited++].hooks.onExit(call);
    }
    catch (error) {
        return onThrow(error);
    }
    return exit(ending, answer);
}
function measureAndExit(ending) {
    measure(ending);
    return exit(ending);
}
function vote(ending, index, swallows) {
    const { call, plan, errors } = ending;
    if (index === errors.length) {
        if (!swallows)
            return measureAndExit(ending);
        call.failed = false;
        return giveDefault(ending);
    }
    const onVerdict = (verdict) => vote(ending, index + 1, swallows && verdict === false);
    function onThrow(error) {
        (0, call_js_1.fail)(call, error);
        return onVerdict();
    }
    let verdict;
    try {
        verdict = errors[index].hooks.onError(call);
    }
    catch (error) {
        return onThrow(error);
    }
    if (!(0, values_js_1.isThenable)(verdict))
        return onVerdict(verdict);
    ending.canWait ||= !!plan.description.promise;
    if (ending.canWait)
        return Promise.resolve(verdict).then(onVerdict, onThrow);
    failToWait(ending, errors[index], 'onError', verdict);
    return onVerdict();
}
function afterOutcome(ending) {
    const { call, errors } = ending;
    const isError = call.failed && errors.length > 0 && !(0, control_flow_js_1.isControlFlow)(call.error);
    return isError ? vote(ending, 0, true) : measureAndExit(ending);
}
function settle(ending, result) {
    const { call, errors, exits } = ending;
    if (call.failed)
        return afterOutcome(ending);
    if (errors.length + exits.length && unsettledTest(ending.plan)(result))
        return awaitOutcome(ending, result, afterOutcome);
    call.result = result;
    return afterOutcome(ending);
}
function giveDefault(ending) {
    const { call } = ending;
    const { description } = ending.plan;
    const value = call.assigned ? call.result : description.fallback?.();
    call.result = undefined;
    ending.errors = [];
    const givesPromise = description.promise && !call.failed;
    if (givesPromise)
        ending.canWait = true;
    const result = settle(ending, value);
    return givesPromise && !(0, kinds_js_1.isAwaitable)(result) ? Promise.resolve(result) : result;
}
function refuse(ending) {
    const { call } = ending;
    const { advices, entries } = ending.plan;
    const guard = entries[call.entered];
    if (call.pending)
        failToWait(ending, guard, 'onEntry', call.pending);
    call.stopped = true;
    ending.exits = ending.exits.filter((advice) => entries.slice(0, call.entered).includes(advice));
    ending.observers = ending.observers.filter(({ advice }) => advices.indexOf(advice) <= advices.indexOf(guard));
    return giveDefault(ending);
}
function end(plan, call, canWait) {
    const { errors, exits, observers } = plan;
    const ending = { plan, call, errors, exits, observers, canWait, isUsed: false, isBroken: false };
    if (call.entered < plan.entries.length)
        return refuse(ending);
    if (!call.exited)
        return settle(ending, call.unsettled);
    ending.isBroken = call.failed;
    return exit(ending, call.pending);
}
