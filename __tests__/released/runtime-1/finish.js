"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.finish = finish;
// The steps of a call that the fast path leaves: stops, errors and promises. Each step
// calls the next instead of awaiting it, so that waiting costs a tick only where a hook asks for one.
const call_js_1 = require("./call.js");
const clock_js_1 = require("./clock.js");
const errors_js_1 = require("./errors.js");
const values_js_1 = require("./values.js");
/** Gives a derived promise what was added to the original, such as `abort`, but not the engine's own keys. */
const carryOver = (derived, original) => Object.assign(derived, original, { ...derived });
/** Returns what the caller gets, or throws it. */
function finish(plan, call) {
    const { member, description, entries } = plan;
    const { step } = call;
    let { errors, exits } = plan;
    let canWait = member.async;
    const cannotWait = (advice, hook, promise) => {
        // The TypeError reports the fault. A later rejection would report it again, and end the process.
        if ((0, values_js_1.isPromise)(promise))
            promise.catch(() => { });
        return (0, errors_js_1.misuse)(`${hook} of ${advice.name} returned a promise, which ${(0, errors_js_1.labelOf)(member)} cannot wait for. Make the member async.`, call.failed && { cause: call.error });
    };
    /** Runs the exit hooks from `index` on. Once one is `broken`, the caller gets its error. */
    const exit = (index, broken, answer) => {
        const onThrow = (error) => exit(index, broken || !(0, call_js_1.fail)(call, error));
        if (canWait && (0, values_js_1.isThenable)(answer))
            return Promise.resolve(answer).then(() => exit(index, broken), onThrow);
        if (index < exits.length) {
            try {
                answer = exits[index++].hooks.onExit(call);
            }
            catch (error) {
                return onThrow(error);
            }
            return exit(index, broken, answer);
        }
        if (call.failed)
            throw call.error;
        return call.value;
    };
    /** Runs the error hooks from `index` on. `swallows` says that none has voted to rethrow. */
    const vote = (index, swallows) => {
        if (call.failed && index < errors.length) {
            const onVerdict = (verdict) => vote(index + 1, swallows && verdict === false);
            const onThrow = (error) => vote(index + 1, (0, call_js_1.fail)(call, error));
            let verdict;
            try {
                verdict = errors[index].hooks.onError(call);
            }
            catch (error) {
                return onThrow(error);
            }
            if (!(0, values_js_1.isThenable)(verdict))
                return onVerdict(verdict);
            return canWait
                ? Promise.resolve(verdict).then(onVerdict, onThrow)
                : onThrow(cannotWait(errors[index], 'onError', verdict));
        }
        if (index && swallows) {
            call.failed = false;
            return stop();
        }
        if (plan.timed)
            call.duration = (0, clock_js_1.now)() - call.started;
        return exit(0, false);
    };
    /** Runs the remaining hooks once `result` has settled. A call that has failed has no result. */
    const settle = (result) => {
        const isWatched = !call.failed && !member.generator && errors.length + exits.length;
        if (!isWatched || !result || !(member.async ? values_js_1.isThenable : values_js_1.isPromise)(result)) {
            if (!call.failed)
                call.value = result;
            return vote(0, true);
        }
        canWait = true;
        const onError = (error) => settle((0, call_js_1.fail)(call, error));
        const promise = result;
        if (!member.async)
            return carryOver(promise.then(settle, onError), promise);
        // Returning a derived promise would take the async function one tick more than the original did.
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
                Promise.resolve(promise).then(resolving(settle), resolving(onError));
            },
        };
    };
    /** Ends a call whose body gave no value: an entry hook stopped it, or its error was swallowed. */
    const stop = () => {
        errors = [];
        const value = call.assigned ? call.value : description.fallback?.();
        // If the value is a promise that rejects, the exit hooks must not find it still here.
        call.value = undefined;
        const result = settle(value);
        return description.promise ? Promise.resolve(result) : result;
    };
    if (step === call_js_1.RESUMED)
        throw call.error;
    if (step > entries.length)
        return exit(step - entries.length, call.failed, call.pending);
    if (step < entries.length) {
        if (call.pending)
            (0, call_js_1.fail)(call, cannotWait(entries[step], 'onEntry', call.pending));
        exits = exits.filter((advice) => entries.slice(0, step).includes(advice));
        return stop();
    }
    return settle(call.result);
}
