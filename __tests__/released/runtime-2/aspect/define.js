"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.aspectFor = aspectFor;
exports.defineAspect = defineAspect;
const check_js_1 = require("./check.js");
const decorator_js_1 = require("./decorator.js");
function aspectFor(checked) {
    const advice = { ...checked };
    advice.aspect = (0, decorator_js_1.decoratorFor)(advice);
    return advice.aspect;
}
function defineAspect(definition) {
    return aspectFor((0, check_js_1.toAdvice)(definition, 'defineAspect'));
}
