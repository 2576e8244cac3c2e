"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.runnerFor = runnerFor;
const call_js_1 = require("./call.js");
const clock_js_1 = require("./clock.js");
const steps_js_1 = require("./steps.js");
function runnerFor(plan, body) {
    const { begin, enter, wait, admits, exit, finish } = (0, steps_js_1.stepsFor)(plan, body);
    const { async, generator } = plan.member;
    function runPlain(call) {
        try {
            if (enter(call))
                call.done = exit(call, body(call)());
        }
        catch (error) {
            (0, call_js_1.fail)(call, error);
        }
        return finish(call);
    }
    async function runAsync(call) {
        try {
            if (enter(call) || (call.pending && (await wait(call), admits(call))))
                call.done = exit(call, body(call)());
        }
        catch (error) {
            (0, call_js_1.fail)(call, error);
        }
        return finish(call);
    }
    function startClock(call) {
        if (plan.timed)
            call.started = (0, clock_js_1.now)();
    }
    function* runGenerator(call) {
        startClock(call);
        let result;
        try {
            if (enter(call))
                call.done = exit(call, yield* body(call)());
        }
        catch (error) {
            (0, call_js_1.fail)(call, error);
        }
        finally {
            result = finish(call);
        }
        return result;
    }
    async function* runAsyncGenerator(call) {
        startClock(call);
        let result;
        try {
            if (enter(call) || (call.pending && (await wait(call), admits(call)))) {
                call.done = exit(call, yield* body(call)());
            }
        }
        catch (error) {
            (0, call_js_1.fail)(call, error);
        }
        finally {
            result = await finish(call);
        }
        return result;
    }
    if (generator)
        return { begin, run: async ? runAsyncGenerator : runGenerator };
    return { begin, run: async ? runAsync : runPlain };
}
