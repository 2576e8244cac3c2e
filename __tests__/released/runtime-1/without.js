"use strict";
Object.defineProperty(exports, "__esModule", { value: true });
exports.without = without;
const define_aspect_js_1 = require("./define-aspect.js");
const marks_js_1 = require("./marks.js");
/** Exempts a member or class from aspects that its class or a pointcut would give it: these, or all if none is named. */
function without(...aspects) {
    const exempts = aspects.map((aspect) => (0, define_aspect_js_1.toAdvice)(aspect, 'without, written as @without() or @without(Aspect),').source);
    return (0, marks_js_1.decoratorFor)({ name: 'without', exempts });
}
