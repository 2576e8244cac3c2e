"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.advise = advise;
// The shapes that the plugin writes into a member, written once here around a function.
const call_js_1 = require("../call.js");
const fast_path_js_1 = require("../fast-path.js");
const finish_js_1 = require("../finish.js");
const plan_js_1 = require("../plan.js");
const arguments_js_1 = require("./arguments.js");
function advise(body, description, className, advices) {
    const plan = (0, plan_js_1.createPlan)(description, className, description.name, advices, '"contract"');
    const { member } = plan;
    const { toParameters, toArguments } = (0, arguments_js_1.argumentNames)(member.parameterNames, member.restParameter);
    const runBody = (call) => body(call.target, toArguments(call.parameters, call.arguments.length));
    const steps = (0, fast_path_js_1.stepsFor)(plan, runBody);
    const { enter, wait, admits, exit } = steps;
    const begin = (target, args) => {
        const call = steps.begin(target, toParameters(args));
        call.arguments = args;
        return call;
    };
    const runToExit = (call) => {
        call.done = exit(call, runBody(call));
    };
    if (member.generator && member.async) {
        return async function* (target, args) {
            const call = begin(target, args);
            try {
                if (enter(call) || (call.pending && (await wait(call), admits(call)))) {
                    call.result = yield* runBody(call);
                }
            }
            catch (error) {
                (0, call_js_1.fail)(call, error);
            }
            finally {
                call.result = await (0, finish_js_1.finish)(plan, call);
            }
            return call.result;
        };
    }
    if (member.generator) {
        return function* (target, args) {
            const call = begin(target, args);
            try {
                if (enter(call))
                    call.result = yield* runBody(call);
            }
            catch (error) {
                (0, call_js_1.fail)(call, error);
            }
            finally {
                call.result = (0, finish_js_1.finish)(plan, call);
            }
            return call.result;
        };
    }
    if (member.async) {
        return async (target, args) => {
            const call = begin(target, args);
            try {
                if (enter(call) || (call.pending && (await wait(call), admits(call))))
                    runToExit(call);
            }
            catch (error) {
                (0, call_js_1.fail)(call, error);
            }
            return call.done ? call.result : (0, finish_js_1.finish)(plan, call);
        };
    }
    return (target, args) => {
        const call = begin(target, args);
        try {
            if (enter(call))
                runToExit(call);
        }
        catch (error) {
            (0, call_js_1.fail)(call, error);
        }
        return call.done ? call.result : (0, finish_js_1.finish)(plan, call);
    };
}
