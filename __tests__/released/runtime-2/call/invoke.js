"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.signatureOf = signatureOf;
exports.invokerFor = invokerFor;
const values_js_1 = require("../values.js");
const arguments_js_1 = require("./arguments.js");
const run_js_1 = require("./run.js");
function signatureOf(fn) {
    const tag = (0, values_js_1.isFunction)(fn) ? String(fn[Symbol.toStringTag]) : '';
    return { async: tag.startsWith('Async'), generator: tag.endsWith('GeneratorFunction'), numbered: true };
}
function invokerFor(plan, original) {
    const { toParameters, toArguments } = (0, arguments_js_1.argumentNames)(plan.member.parameterNames, plan.member.restParameter);
    const { begin, run } = (0, run_js_1.runnerFor)(plan, (call) => () => original(call.target, toArguments(call.parameters, call.arguments)));
    return (target, args) => {
        const call = begin(target, toParameters(args));
        call.arguments = args;
        return run(call);
    };
}
